#pragma once

#include "engine/edit/edits.h"

#include <QWidget>

class QSpinBox;
class QTableView;

namespace loadwright::ui {

class ContentsModel;
class Document;

/// What the selected compartment holds, with the keyboard's way to move and unload it.
class ContentsPanel : public QWidget {
    Q_OBJECT

public:
    ContentsPanel(Document *document, QWidget *parent);

private:
    void followSelection();
    void move(std::optional<edit::CompartmentInstance> target);

    Document *m_document;
    ContentsModel *m_model;
    QTableView *m_view;
    QWidget *m_editBar;
    QSpinBox *m_pieces;
};

} // namespace loadwright::ui
