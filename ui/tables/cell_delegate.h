#pragma once

#include <QStyledItemDelegate>

namespace loadwright::ui {

class TableModel;

/// Edits a cell as text, and suggests the words that its column takes.
class CellDelegate : public QStyledItemDelegate {
public:
    explicit CellDelegate(TableModel *model);

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option, const QModelIndex &index) const override;

private:
    const TableModel *m_model;
};

} // namespace loadwright::ui
