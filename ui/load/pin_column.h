// What the Load view's two lists share for their last column, the pin.
#pragma once

#include <QAction>
#include <QTableView>

namespace loadwright::ui {

/// Makes Space tick the pin, whichever cell of the row is current.
inline void pinWithSpace(QTableView *view)
{
    const auto toggle = [view] {
        const QModelIndex pin = view->currentIndex().siblingAtColumn(view->model()->columnCount() - 1);
        const bool pinned = pin.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        view->model()->setData(pin, pinned ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
    };
    view->addAction(QString(), Qt::Key_Space, view, toggle)->setShortcutContext(Qt::WidgetShortcut);
}

} // namespace loadwright::ui
