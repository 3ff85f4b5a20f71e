#include "ui/compare/method_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QVBoxLayout>

namespace loadwright::ui::charts {
namespace {

/// Keeps the rows that have no value last, whichever way the others are sorted.
class ValuesFirst : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
    [[nodiscard]] bool lessThan(const QModelIndex &left, const QModelIndex &right) const override
    {
        const bool hasLeft = left.data(sortRole()).isValid();
        const bool hasRight = right.data(sortRole()).isValid();
        if (hasLeft != hasRight)
            return hasLeft == (sortOrder() == Qt::AscendingOrder);
        return hasLeft && QSortFilterProxyModel::lessThan(left, right);
    }
};

class ResultDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const QVariant progress = index.data(MethodModel::progressRole);
        if (!progress.isValid())
            return;
        QRectF bar = option.rect.adjusted(3, option.rect.height() - 3, -3, 0);
        painter->fillRect(bar, washOf(Tone::Neutral, option.palette));
        bar.setWidth(bar.width() * progress.toDouble());
        painter->fillRect(bar, index.siblingAtColumn(0).data(Qt::DecorationRole).value<QColor>());
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const auto *view = qobject_cast<const QTableView *>(option->widget);
        if (view && view->columnSpan(index.row(), index.column()) > 1)
            option->displayAlignment = Qt::AlignLeft | Qt::AlignVCenter;
    }
};

} // namespace

MethodTable::MethodTable(MethodModel *model, QWidget *parent)
    : QWidget(parent)
    , m_model(model)
    , m_sorted(new ValuesFirst(this))
    , m_view(gridView(model, tr("Methods and results"), this))
{
    m_sorted->setSourceModel(model);
    m_sorted->setSortRole(MethodModel::keyRole);
    m_view->setModel(m_sorted);
    m_view->setItemDelegate(new ResultDelegate(this));
    m_view->setIconSize({10, 10});
    m_view->verticalHeader()->setMinimumSectionSize(0);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_view->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_view->horizontalHeader()->setSortIndicatorClearable(true);
    m_view->setSortingEnabled(true);
    setFocusProxy(m_view);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);

    connect(m_sorted, &QAbstractItemModel::dataChanged, this, &MethodTable::arrange);
    connect(m_sorted, &QAbstractItemModel::layoutChanged, this, &MethodTable::arrange);
    connect(m_sorted, &QAbstractItemModel::modelReset, this, &MethodTable::arrange);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &MethodTable::picked);
    connect(m_view, &QTableView::clicked, this, &MethodTable::picked);
    connect(m_view, &QTableView::doubleClicked, this, [this](const QModelIndex &index) {
        if (index.column() > 0)
            emit confirmed();
    });
}

const Method *MethodTable::selected() const
{
    const QModelIndexList cells = m_view->selectionModel()->selectedIndexes();
    return cells.isEmpty() ? nullptr : &m_model->methods()[m_sorted->mapToSource(cells.front()).row()];
}

void MethodTable::clearSelection() { m_view->clearSelection(); }

int MethodTable::heightWithin(int most) const
{
    const int frame = m_view->horizontalHeader()->sizeHint().height() + 2 * m_view->frameWidth();
    const int row = m_view->verticalHeader()->defaultSectionSize();
    return frame + row * std::min(m_model->rowCount(), (most - frame) / row);
}

/// Lets each remark run across its row, and fits the columns to the other cells.
void MethodTable::arrange()
{
    const int columns = m_sorted->columnCount();
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics metrics(bold);
    QHeaderView *header = m_view->horizontalHeader();
    std::vector<int> widths(columns);

    m_view->clearSpans();
    for (int row = 0; row < m_sorted->rowCount(); ++row) {
        const int remark =
            m_model->remarkColumn(m_sorted->mapToSource(m_sorted->index(row, 0)).row()).value_or(columns);
        if (columns - remark > 1)
            m_view->setSpan(row, remark, 1, columns - remark);
        for (int column = 1; column < std::min(remark, columns); ++column)
            widths[column] =
                std::max(widths[column], metrics.horizontalAdvance(m_sorted->index(row, column).data().toString()));
    }
    for (int column = 1; column < columns; ++column)
        header->resizeSection(column, std::max(widths[column] + metrics.height(), header->sectionSizeHint(column)));
    header->setSectionResizeMode(0, QHeaderView::Stretch);
}

} // namespace loadwright::ui::charts
