#include "ui/tables/cell_delegate.h"

#include "ui/tables/table_model.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>

namespace loadwright::ui {

CellDelegate::CellDelegate(TableModel *model)
    : QStyledItemDelegate(model)
    , m_model(model)
{}

QWidget *CellDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const io::CellKind kind = m_model->columnAt(index.column()).kind;
    if (kind == io::CellKind::YesNo || kind == io::CellKind::Rotation) {
        auto *box = new QComboBox(parent);
        box->setEditable(true);
        box->addItems(kind == io::CellKind::YesNo
                          ? QStringList{"yes", "no"}
                          : QStringList{"upright", "any", "fixed", "upright|on-side", "upright|on-end"});
        return box;
    }
    QWidget *editor = QStyledItemDelegate::createEditor(parent, option, index);
    if (auto *line = qobject_cast<QLineEdit *>(editor); line && kind == io::CellKind::Count) {
        line->setCompleter(new QCompleter(QStringList{"unlimited"}, line));
        line->completer()->setCompletionMode(QCompleter::InlineCompletion);
    }
    return editor;
}

} // namespace loadwright::ui
