#include "ui/widgets/grid_model.h"

#include <QHeaderView>
#include <QTableView>

namespace loadwright::ui {
namespace {

QVariant alignment(bool numeric) { return ((numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt(); }

} // namespace

QVariant GridModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= m_rows)
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignment(isNumeric(index.column()));
    return cell(static_cast<std::size_t>(index.row()), index.column(), role);
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || section < 0 || section >= m_titles.size())
        return QAbstractTableModel::headerData(section, orientation, role);
    if (role == Qt::TextAlignmentRole)
        return alignment(isNumeric(section));
    return role == Qt::DisplayRole ? m_titles[section] : QVariant();
}

void GridModel::replace(std::size_t rows, const QStringList &titles, const std::function<void()> &swap)
{
    const int wanted = static_cast<int>(rows);
    if (titles != m_titles) {
        beginResetModel();
        swap();
        m_rows = wanted;
        m_titles = titles;
        endResetModel();
        return;
    }
    if (wanted < m_rows) {
        beginRemoveRows({}, wanted, m_rows - 1);
        m_rows = wanted;
        endRemoveRows();
    }
    swap();
    if (wanted > m_rows) {
        beginInsertRows({}, m_rows, wanted - 1);
        m_rows = wanted;
        endInsertRows();
    }
    repaintAll();
}

void GridModel::repaintAll()
{
    if (m_rows > 0 && !m_titles.isEmpty())
        emit dataChanged(index(0, 0), index(m_rows - 1, columnCount() - 1));
}

QTableView *gridView(GridModel *model, const QString &accessibleName, QWidget *parent)
{
    auto *view = new QTableView(parent);
    view->setAccessibleName(accessibleName);
    // Left to itself, a view moves on to another row while its model is half changed, which would pass for the
    // planner's choice. This is connected before the view's own slots.
    QObject::connect(model, &QAbstractItemModel::rowsAboutToBeRemoved, view, [view](const QModelIndex &, int first) {
        if (view->currentIndex().row() >= first)
            view->selectionModel()->clear();
    });
    view->setModel(model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setTabKeyNavigation(false);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setCornerButtonEnabled(false);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setResizeContentsPrecision(40);
    QHeaderView *rows = view->verticalHeader();
    rows->hide();
    rows->setHighlightSections(false);
    rows->setSectionResizeMode(QHeaderView::Fixed);
    rows->setDefaultSectionSize(view->fontMetrics().height() + 9);
    return view;
}

} // namespace loadwright::ui
