#pragma once

#include "engine/model/errors.h"

#include <QMenu>

namespace loadwright::ui {

class Document;

/// Adds the columns that a table does not use yet, and removes those that it does.
class ColumnMenu : public QMenu {
    Q_OBJECT

public:
    ColumnMenu(Document *document, TableKind kind, QWidget *parent);

signals:
    void columnAdded(const std::string &name);

private:
    void fill();
    void add(const std::string &name);
    void remove(const std::string &name);
    void askForMeasure();

    Document *m_document;
    TableKind m_kind;
};

} // namespace loadwright::ui
