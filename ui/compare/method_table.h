#pragma once

#include "ui/compare/method_model.h"

#include <QWidget>

class QSortFilterProxyModel;

namespace loadwright::ui::charts {

/// The sortable view of the methods and their results.
class MethodTable : public QWidget {
    Q_OBJECT

public:
    MethodTable(MethodModel *model, QWidget *parent);

    /// Null when no row is selected.
    [[nodiscard]] const Method *selected() const;
    void clearSelection();
    /// The height for every row, or for as many whole rows as fit in `most`.
    [[nodiscard]] int heightWithin(int most) const;

signals:
    /// A row was clicked, or reached with the keyboard.
    void picked();
    /// A row's results were double-clicked.
    void confirmed();

private:
    void arrange();

    MethodModel *m_model;
    QSortFilterProxyModel *m_sorted;
    QTableView *m_view;
};

} // namespace loadwright::ui::charts
