#include "ui/load/contents_model.h"

#include "ui/document/pins.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/words.h"

namespace loadwright::ui {

ContentsModel::ContentsModel(Document *document, QObject *parent)
    : GridModel(parent)
    , m_document(document)
{
    connect(document, &Document::solutionChanged, this, &ContentsModel::refresh);
    connect(document, &Document::selectionChanged, this, &ContentsModel::refresh);
    connect(document, &Document::unitsChanged, this, &ContentsModel::repaintAll);
    refresh();
}

void ContentsModel::refresh()
{
    const SolutionPtr solution = m_document->solution();
    const std::size_t load = m_document->selection().load.value_or(0);
    if (solution == m_solution && load == m_load && columnCount() > 0)
        return;
    std::vector<Lot> lots;
    if (solution && load < solution->plan.loads.size())
        lots = lotsOf(solution->plan.loads[load]);
    replace(lots.size(), {tr("Package"), tr("Id"), tr("Pieces"), tr("Weight"), tr("Volume"), tr("Pin")}, [&] {
        m_solution = solution;
        m_load = load;
        m_lots = std::move(lots);
    });
}

bool ContentsModel::hasOwnIds() const
{
    return std::ranges::any_of(m_lots, [this](const Lot &lot) {
        const Package &package = m_solution->problem.package(lot.package);
        return !package.name.empty() && package.id != package.name;
    });
}

Qt::ItemFlags ContentsModel::flags(const QModelIndex &index) const
{
    const bool pinnable = index.isValid() && index.column() == Pin && m_document->isEditable();
    return GridModel::flags(index) | (pinnable ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool ContentsModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    const bool pinned = value.toInt() == Qt::Checked;
    m_document->setSolution(withLotPinned(*m_solution, m_load, m_lots[index.row()].package, pinned),
                            pinned ? tr("Pin Pieces") : tr("Unpin Pieces"));
    return true;
}

QVariant ContentsModel::cell(std::size_t row, int column, int role) const
{
    const Lot &lot = m_lots[row];
    if (role == Qt::DisplayRole)
        return textOf(lot, column);
    if (role == Qt::DecorationRole && column == Title)
        return packageColour(lot.package);
    if (role == Qt::CheckStateRole && column == Pin)
        return lot.pinnedPieces == 0           ? Qt::Unchecked
               : lot.pinnedPieces < lot.pieces ? Qt::PartiallyChecked
                                               : Qt::Checked;
    if ((role == Qt::ToolTipRole || role == Qt::AccessibleTextRole) && column == Pin)
        return tr("Pin these pieces: planning again keeps them where they are");
    return {};
}

QString ContentsModel::textOf(const Lot &lot, int column) const
{
    const Problem &problem = m_solution->problem;
    switch (column) {
    case Title:
        return Words::name(problem.package(lot.package));
    case Id:
        return QString::fromStdString(problem.package(lot.package).id);
    case Pieces:
        return Words::number(lot.pieces);
    case Weight:
    case Space: {
        const MeasureIndex measure = column == Weight ? weightMeasure : volumeMeasure;
        const Amount amount = problem.use(lot.package, measure) * lot.pieces;
        return amount.isZero() ? QString() : amountText(measure, amount, m_document->units());
    }
    default:
        return {};
    }
}

} // namespace loadwright::ui
