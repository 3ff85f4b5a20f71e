// What the Load view's two lists share for their last column, the pin.
#pragma once

#include "ui/drawing/theme.h"

#include <QAction>
#include <QStyledItemDelegate>
#include <QTableView>

namespace loadwright::ui {

/// Styles derive a tick box's outline by darkening the window's colour, which leaves none under a dark palette.
class PinDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        QPalette &palette = option->palette;
        if (palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness())
            palette.setColor(QPalette::Window,
                             blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.8));
    }
};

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
