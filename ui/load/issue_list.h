#pragma once

#include "engine/edit/edits.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTableView;

namespace loadwright::ui {

class Document;
class IssueModel;

/// What is left behind, and the faults and warnings. Choosing a line selects its cause. It hides itself when empty.
class IssueList : public QWidget {
    Q_OBJECT

public:
    IssueList(Document *document, QWidget *parent);

signals:
    void faultChosen(const loadwright::ValidationError &fault);

private:
    void refresh();
    void fitRows();
    void choose(const QModelIndex &index);
    void loadInto(edit::CompartmentInstance instance);
    [[nodiscard]] bool canLoadCurrent() const;

    Document *m_document;
    IssueModel *m_model;
    QLabel *m_summary;
    QPushButton *m_load;
    QTableView *m_view;
};

} // namespace loadwright::ui
