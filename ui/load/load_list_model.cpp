#include "ui/load/load_list_model.h"

#include "engine/secure/advice.h"
#include "ui/document/pins.h"
#include "ui/drawing/plan_messages.h"
#include "ui/drawing/words.h"
#include "ui/load/lots.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain.h"

namespace loadwright::ui {
namespace {

/// The measures that some compartment limits and some package uses; or else weight alone.
std::vector<MeasureIndex> measuresToShow(const Solution &solution)
{
    std::vector<MeasureIndex> measures;
    for (MeasureIndex measure = 0; measure < solution.problem.measureCount(); ++measure) {
        const bool limited = std::ranges::any_of(solution.plan.loads, [&](const Load &load) {
            return solution.problem.statedLimit(load.compartment, measure).has_value();
        });
        const bool used = std::ranges::any_of(solution.report.loads,
                                              [&](const LoadFigures &load) { return !load.used[measure].isZero(); });
        if (used && (limited || measure == weightMeasure))
            measures.push_back(measure);
    }
    if (measures.empty() && !solution.problem.hasPositions())
        measures.push_back(weightMeasure);
    return measures;
}

bool showsFloor(const Solution &solution)
{
    return solution.problem.layout() == Layout::Floor || solution.problem.layout() == Layout::Space;
}

} // namespace

LoadListModel::LoadListModel(Document *document, QObject *parent)
    : GridModel(parent)
    , m_document(document)
{
    connect(document, &Document::solutionChanged, this, &LoadListModel::refresh);
    connect(document, &Document::unitsChanged, this, &LoadListModel::refresh);
    refresh();
}

void LoadListModel::refresh()
{
    const SolutionPtr solution = m_document->solution();
    const std::vector<MeasureIndex> measures = solution ? measuresToShow(*solution) : std::vector<MeasureIndex>();
    QStringList titles{tr("Vehicle")};
    for (const MeasureIndex measure : measures) {
        const auto &off = solution->problem.data().settings.limitsOff;
        const QString title = Words::measure(solution->problem, measure);
        const bool isOff = std::ranges::find(off, solution->problem.measureName(measure)) != off.end();
        titles << (isOff ? tr("%1 (limit off)").arg(title) : title);
    }
    if (solution && showsFloor(*solution))
        titles << tr("Floor");
    titles << tr("Checks") << tr("Pin");
    replace(solution ? solution->plan.loads.size() : 0, titles, [&] {
        m_solution = solution;
        m_measures = measures;
        m_bars.clear();
    });
}

Qt::ItemFlags LoadListModel::flags(const QModelIndex &index) const
{
    const bool pinnable = index.isValid() && index.column() == pinColumn() && m_document->isEditable();
    return GridModel::flags(index) | (pinnable ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool LoadListModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    const bool pinned = value.toInt() == Qt::Checked;
    m_document->setSolution(withLoadPinned(*m_solution, index.row(), pinned),
                            pinned ? tr("Pin Vehicle") : tr("Unpin Vehicle"));
    return true;
}

QVariant LoadListModel::cell(std::size_t row, int column, int role) const
{
    if (column == 0)
        return titleCell(row, role);
    if (column == verdictColumn())
        return verdictCell(row, role);
    if (column == pinColumn()) {
        if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
            return tr("Pin this vehicle: planning again neither adds to it nor takes from it");
        return role == Qt::CheckStateRole ? (m_solution->plan.loads[row].pinned ? Qt::Checked : Qt::Unchecked)
                                          : QVariant();
    }
    if (role != Qt::DisplayRole)
        return {};
    const FillBar *bar = barAt(index(static_cast<int>(row), column));
    if (!bar->share)
        return bar->caption;
    return (bar->binds ? tr("%1, %2, the tightest limit") : tr("%1, %2"))
        .arg(bar->caption, Words::percent(*bar->share));
}

QVariant LoadListModel::titleCell(std::size_t row, int role) const
{
    const QString title = QString::fromStdString(titleOf(m_solution->problem, m_solution->plan.loads[row]));
    if (role == SubtitleRole)
        return Words::pieces(m_solution->report.loads[row].pieces);
    if (role == Qt::ToolTipRole)
        return plainToolTip(title);
    return role == Qt::DisplayRole ? title : QVariant();
}

QVariant LoadListModel::verdictCell(std::size_t row, int role) const
{
    const LoadFigures &figures = m_solution->report.loads[row];
    if (figures.safe && m_document->isStale()) // it was judged against other tables
        return role == Qt::DisplayRole ? tr("Outdated") : QVariant();
    if (role == SubtitleRole)
        return axleText(row);
    if (role == Qt::ToolTipRole) {
        const auto &violations = m_solution->report.violations;
        const auto first = std::ranges::find(violations, std::optional(row), &Violation::load);
        if (first == violations.end() && figures.mayTopple())
            return tr("It keeps every rule, but some pieces stand free and may topple");
        if (first == violations.end() && needsSecuring(row))
            return tr("It keeps every rule, and needs %1")
                .arg(roundedText(describeSecuring(m_solution->securing[row]), m_document->units()));
        return first == violations.end() ? tr("It keeps every rule")
                                         : plainToolTip(messageText(first->wording, m_document->units()));
    }
    if (role != Qt::DisplayRole)
        return {};
    if (!figures.stable)
        return tr("Unstable");
    if (!figures.safe)
        return tr("Unsafe");
    if (figures.mayTopple())
        return tr("May topple");
    if (needsSecuring(row))
        return tr("Needs securing");
    if (!m_solution->problem.hasPositions())
        return tr("Fits");
    const bool unchecked = m_solution->problem.support().isZero() && m_solution->problem.layout() != Layout::Floor;
    return unchecked ? tr("Fits") : tr("Stable");
}

bool LoadListModel::needsSecuring(std::size_t row) const
{
    return !m_solution->securing.empty() && !m_solution->securing[row].blocks.empty();
}

Tone LoadListModel::verdictTone(const QModelIndex &index) const
{
    const LoadFigures &figures = m_solution->report.loads[index.row()];
    if (!figures.safe)
        return Tone::Bad;
    return m_document->isStale() || figures.mayTopple() || needsSecuring(index.row()) ? Tone::Caution : Tone::Good;
}

const FillBar *LoadListModel::barAt(const QModelIndex &index) const
{
    if (!index.isValid() || index.column() == 0 || index.column() >= verdictColumn())
        return nullptr;
    return &barsIn(index.row())[index.column() - 1];
}

const std::vector<FillBar> &LoadListModel::barsIn(std::size_t row) const
{
    std::vector<FillBar> &bars = m_bars[row];
    if (bars.empty())
        bars = makeBars(row);
    return bars;
}

std::vector<FillBar> LoadListModel::makeBars(std::size_t row) const
{
    const Problem &problem = m_solution->problem;
    const Load &load = m_solution->plan.loads[row];
    const std::vector<Lot> lots = lotsOf(load);
    std::vector<FillBar> bars;
    std::vector<std::size_t> applied;
    for (const MeasureIndex measure : m_measures) {
        const Amount used = m_solution->report.loads[row].used[measure];
        FillBar bar{amountText(measure, used, m_document->units())};
        if (const std::optional<Amount> capacity = problem.statedLimit(load.compartment, measure)) {
            bar.caption = Words::joined({bar.caption, amountText(measure, *capacity, m_document->units())}, tr(" of "));
            bar.share = capacity->isZero() ? 1 : used.toDouble() / capacity->toDouble();
        }
        if (const std::optional<Amount> limit = problem.limit(load.compartment, measure)) {
            bar.over = used > *limit;
            applied.push_back(bars.size());
        }
        double end = 0;
        for (const Lot &lot : lots)
            bar.segments.push_back({lot.package, end += (problem.use(lot.package, measure) * lot.pieces).toDouble()});
        bars.push_back(std::move(bar));
    }
    if (showsFloor(*m_solution)) {
        if (problem.layout() == Layout::Floor) // where pieces stack, a full floor stops nothing
            applied.push_back(bars.size());
        bars.push_back(floorBar(row));
    }
    const std::optional<double> axle = axleShare(row);
    if (applied.size() > (axle ? 0 : 1)) {
        FillBar &fullest = bars[std::ranges::max(applied, {}, [&](std::size_t bar) { return bars[bar].share; })];
        fullest.binds = fullest.share >= axle;
    }
    return bars;
}

std::optional<double> LoadListModel::axleShare(std::size_t row) const
{
    const Compartment &compartment = m_solution->problem.compartment(m_solution->plan.loads[row].compartment);
    const std::optional<PlacementFigures> &figures = m_solution->report.loads[row].placement;
    if (!figures || !figures->axles)
        return std::nullopt;
    const auto shareOf = [](double kilograms, const std::optional<Mass> &limit) {
        return limit && !limit->isZero() ? std::optional(kilograms / limit->toDouble()) : std::nullopt;
    };
    return std::max(shareOf(figures->axles->frontKg, compartment.maxFront),
                    shareOf(figures->axles->rearKg, compartment.maxRear));
}

QString LoadListModel::axleText(std::size_t row) const
{
    const std::optional<double> share = axleShare(row);
    if (!share)
        return {};
    const bool binds = std::ranges::none_of(barsIn(row), &FillBar::binds);
    return (binds ? tr("Axle ▲%1") : tr("Axle %1")).arg(Words::percent(*share));
}

FillBar LoadListModel::floorBar(std::size_t row) const
{
    const Load &load = m_solution->plan.loads[row];
    const PlacementFigures &figures = m_solution->report.loads[row].placement.value();
    const Extent room = m_solution->problem.insideSize(load.compartment);
    FillBar bar{
        tr("%1 · %2 ldm", "floor area and loading metres")
            .arg(areaText(figures.floorArea.toDouble(), m_document->units()), figureText(figures.loadingMetres()))};
    bar.share = figures.floorArea.toDouble() / (room.x * room.y).toDouble();
    std::map<PackageIndex, Area> areas;
    for (const Item &item : load.items) {
        if (item.box.low.z.isZero())
            areas[item.package] += item.box.size.x * item.box.size.y;
    }
    double end = 0;
    for (const auto &[package, area] : areas)
        bar.segments.push_back({package, end += area.toDouble()});
    return bar;
}

} // namespace loadwright::ui
