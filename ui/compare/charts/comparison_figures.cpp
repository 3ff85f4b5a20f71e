#include "ui/compare/charts/comparison_figures.h"

#include "ui/widgets/numbers.h"

#include <algorithm>

namespace loadwright::ui::charts {
namespace {

QString tickText(double value) { return digitsText(value, 11); }
QString percentTick(double percent) { return finePercentText(percent); }

/// Shows how the runs ended, and as much of the way there as leaves the ends apart.
Scale::Values valuesToShow(const std::vector<Line> &lines, std::optional<double> reference)
{
    Scale::Values ends;
    if (reference)
        ends.push_back(*reference);
    for (const Line &line : lines)
        ends.push_back(line.points.back().value.y());
    const auto [least, most] = std::ranges::minmax(ends);
    const double reach = std::max(3 * (most - least), 0.1 * std::abs(most));
    Scale::Values values = ends;
    for (const Line &line : lines) {
        for (const Point &point : line.points) {
            if (point.value.y() >= least - reach && point.value.y() <= most + reach)
                values.push_back(point.value.y());
        }
    }
    return values;
}

} // namespace

QStringList ComparisonFigures::names(bool hasPositions)
{
    QStringList names{tr("Objective"), tr("Gap"), tr("Weight"), tr("Volume"), tr("Time"), tr("Progress")};
    if (hasPositions)
        names << tr("Toppling") << tr("Reach") << tr("Adrift") << tr("Stacked") << tr("Fetches");
    return names;
}

ComparisonFigures::ComparisonFigures(const Comparison &comparison, const std::vector<Method> &methods,
                                     DisplayUnits units, Seconds running)
    : m_comparison(comparison)
    , m_methods(methods)
    , m_unit(Wording::objectiveUnit(comparison.problem(), units))
    , m_running(running)
{}

Figure ComparisonFigures::figure(Kind kind) const
{
    if (kind == Kind::Progress)
        return progress();
    if (std::ranges::none_of(m_comparison.trials(), [](const Trial &trial) { return trial.figures.has_value(); }))
        return {.caption = tr("No run has ended with a plan yet.")};
    if (kind == Kind::Weight || kind == Kind::Volume)
        return loaded(kind == Kind::Weight ? weightMeasure : volumeMeasure);
    if (kind == Kind::Time)
        return time();
    if (kind >= Kind::Toppling)
        return handling(kind);
    return kind == Kind::Gap ? gap() : objective();
}

Figure ComparisonFigures::objective() const
{
    const bool lowerIsBetter = minimises(m_comparison.problem().goal());
    RowChart chart{.title = (lowerIsBetter ? tr("%1: lower is better") : tr("%1: higher is better")).arg(m_unit.title),
                   .rows = rowsOf(&Standing::objective, Wording::objectiveFormat(m_unit), 1 / m_unit.perUnit),
                   .reference = referenceValue()};
    for (std::size_t variant = 0; variant < chart.rows.size(); ++variant) {
        const Trial &lead = m_comparison.leadOf(variant);
        // It would look cheap for what it leaves behind.
        if (lead.hasSafePlan() && !isComparable(lead.figures->score))
            chart.rows[variant] = {.owner = ownerOf(variant), .label = tr("Loads less")};
    }
    Scale::Values values = valuesOf(chart.rows);
    if (chart.reference)
        values.push_back(*chart.reference);
    chart.scale = Scale::around(referenceNote(), values, tickText);
    return {{chart}};
}

Figure ComparisonFigures::gap() const
{
    if (!m_comparison.reference())
        return {.caption = tr("No plan is safe, so there are no gaps.")};
    RowChart chart{.title = tr("How far each plan is from %1").arg(Wording::reference(m_comparison.reference()->kind)),
                   .rows = rowsOf(&Standing::gap, Wording::share, 100)};
    chart.scale = Scale::logarithmic(tr("Gap in percent, logarithmic"), valuesOf(chart.rows), percentTick);
    return {{chart}};
}

Figure ComparisonFigures::loaded(MeasureIndex measure) const
{
    const bool byWeight = measure == weightMeasure;
    const auto format = [](double share) { return finePercentText(100 * share, 5); };
    RowChart chart{.title = byWeight ? tr("Fill of the vehicles used, by weight")
                                     : tr("Fill of the vehicles used, by volume"),
                   .style = RowChart::Style::Bars,
                   .rows = rowsOf(byWeight ? &Standing::weightShare : &Standing::volumeShare, format, 100),
                   .reference = 100};
    const Scale::Values values = valuesOf(chart.rows);
    if (values.empty())
        return {.caption = byWeight ? tr("The vehicles used have no weight limit.")
                                    : tr("The vehicles used have no volume limit.")};
    chart.scale = Scale::fromZero(tr("Percent of capacity"), std::max(100.0, std::ranges::max(values)), percentTick);
    return {{chart}};
}

Figure ComparisonFigures::time() const
{
    RowChart chart{.title = tr("Time of a run"), .rows = rowsOf(&Standing::seconds, timeText, 1)};
    chart.scale = Scale::logarithmic(tr("Time, logarithmic"), valuesOf(chart.rows), timeText);
    return {{chart}};
}

Figure ComparisonFigures::progress() const
{
    LineChart chart{.title = tr("The best plan so far. %1").arg(referenceNote()).trimmed(),
                    .style = LineChart::Style::Steps,
                    .reference = referenceValue()};
    Scale::Values times;
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        Line line = traceOf(variant);
        for (const Point &point : line.points)
            times.push_back(point.value.x());
        if (!line.points.empty())
            chart.lines.push_back(std::move(line));
    }
    if (chart.lines.empty())
        return {.caption = tr("No run has found a plan yet.")};
    chart.x = Scale::logarithmic(tr("Time, logarithmic"), times, timeText);
    chart.y = Scale::around(m_unit.brief, valuesToShow(chart.lines, chart.reference), tickText);
    return {{chart}};
}

/// Of each method's best plan.
Figure ComparisonFigures::handling(Kind kind) const
{
    const auto measure = static_cast<std::size_t>(kind) - static_cast<std::size_t>(Kind::Toppling);
    const std::array titles{tr("Pieces that may topple"), tr("Pieces that go in out of the loader's reach"),
                            tr("Loads that do not start at the front wall"), tr("Heavy pieces that stand on another"),
                            tr("Trips to the warehouse for each package")};
    RowChart chart{.title = titles.at(measure), .style = RowChart::Style::Bars};
    double most = 0;
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        const Trial &lead = m_comparison.leadOf(variant);
        Row &row = chart.rows.emplace_back(Row{.owner = ownerOf(variant), .label = Wording::status(lead)});
        if (!lead.figures || !lead.figures->handling)
            continue;
        const Handling &plan = *lead.figures->handling;
        const std::array counts{plan.toppling, plan.outOfReach, plan.adrift, plan.heavyStacked};
        row.value = row.min = row.max =
            kind == Kind::Fetches ? plan.fetchesPerRow() : static_cast<double>(counts.at(measure));
        row.label = digitsText(row.max, kind == Kind::Fetches ? 3 : 6);
        row.toolTip = row.owner.name + u'\n' + row.label;
        most = std::max(most, row.max);
    }
    chart.scale = Scale::fromZero(tr("Lower is better"), most, tickText);
    return {{chart}};
}

Owner ComparisonFigures::ownerOf(std::size_t variant) const
{
    const Trial &lead = m_comparison.leadOf(variant);
    Owner owner = m_methods[variant].owner;
    owner.unsafe = lead.figures && !lead.figures->isSafe();
    return owner;
}

std::vector<Row> ComparisonFigures::rowsOf(Spread Standing::*spread, const Wording::Format &format, double factor) const
{
    std::vector<Row> rows;
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        Row row = Wording::rowOf(ownerOf(variant), standingOf(m_comparison.trialsOf(variant)).*spread, format, factor);
        const Trial &lead = m_comparison.leadOf(variant);
        if (row.owner.unsafe)
            row.label = row.value ? tr("%1, unsafe").arg(row.label) : tr("Unsafe");
        else if (!row.value)
            row.label = Wording::status(lead);
        else if (lead.outcome == Outcome::Cancelled)
            row.label = tr("%1, cancelled").arg(row.label);
        rows.push_back(std::move(row));
    }
    return rows;
}

/// Of the repeat under way, or else the best one. It ends where the run ended, or is now.
Line ComparisonFigures::traceOf(std::size_t variant) const
{
    const std::span<const Trial> repeats = m_comparison.trialsOf(variant);
    const auto running = std::ranges::find(repeats, Outcome::Running, &Trial::outcome);
    const Trial &trial = running == repeats.end() ? m_comparison.leadOf(variant) : *running;
    Line line{.owner = ownerOf(variant)};
    const auto add = [&](Seconds elapsed, const Score &score) {
        const double value = m_unit.shown(score.objective);
        line.points.push_back(
            {{elapsed.count(), value},
             tr("%1\n%2 after %3").arg(line.owner.name, digitsText(value), timeText(elapsed.count()))});
    };
    for (const Improvement &step : trial.trace) {
        if (isComparable(step.score) && step.score.piecesMissing == trial.trace.back().score.piecesMissing)
            add(step.elapsed, step.score);
    }
    if (!line.points.empty())
        add(std::max(trial.figures ? trial.figures->elapsed : m_running, trial.trace.back().elapsed),
            trial.trace.back().score);
    return line;
}

bool ComparisonFigures::isComparable(const Score &score) const
{
    return !m_comparison.reference() || score.isComplete() || m_comparison.reference()->isComparable(score);
}

std::optional<double> ComparisonFigures::referenceValue() const
{
    const std::optional<Reference> &reference = m_comparison.reference();
    return reference ? std::optional(m_unit.shown(reference->objective)) : std::nullopt;
}

QString ComparisonFigures::referenceNote() const
{
    const std::optional<double> value = referenceValue();
    if (!value)
        return {};
    return tr("Dashed: %1, %2").arg(Wording::reference(m_comparison.reference()->kind), digitsText(*value, 6));
}

} // namespace loadwright::ui::charts
