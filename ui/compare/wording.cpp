#include "ui/compare/wording.h"

#include "engine/io/units.h"
#include "ui/drawing/costs.h"
#include "ui/drawing/words.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/numbers.h"

#include <cmath>

namespace loadwright::ui::charts {

ObjectiveUnit Wording::objectiveUnit(const Problem &problem, DisplayUnits units)
{
    switch (problem.goal()) {
    case Goal::LeastCost:
        if (countsVehicles(problem))
            return {tr("Vehicles used"), tr("Vehicles")};
        return {tr("Cost of the vehicles used"), tr("Cost")};
    case Goal::MostValue:
        return {tr("Value on board"), tr("Value")};
    case Goal::NetValue:
        return {tr("Value minus cost"), tr("Net value")};
    case Goal::Replenishment:
        return {tr("Periods that the stock lasts"), tr("Periods")};
    case Goal::LeastWaste:
        break;
    }
    const io::Units shown = cellStyleFor(units).units;
    const io::Unit unit = problem.wasteMeasure() == weightMeasure ? shown.weight : shown.volume;
    const QString symbol = unitText(unit);
    const io::UnitSize size = io::sizeOf(unit);
    return {tr("Unused capacity in %1").arg(symbol), tr("Unused %1").arg(symbol),
            static_cast<double>(size.digits) * std::pow(10.0, size.exponent)};
}

QString Wording::reference(ReferenceKind kind)
{
    if (kind == ReferenceKind::BestFound)
        return tr("the best plan found");
    return kind == ReferenceKind::Optimum ? tr("the proven optimum") : tr("the best bound");
}

QString Wording::status(const Trial &trial)
{
    switch (trial.outcome) {
    case Outcome::Waiting:
        return tr("Waiting");
    case Outcome::Running:
        return tr("Running");
    case Outcome::Cancelled:
        return tr("Cancelled");
    case Outcome::Refused:
        return tr("Refused");
    case Outcome::Failed:
        return tr("Failed");
    case Outcome::Finished:
        break;
    }
    switch (trial.figures->status) {
    case Status::Optimal:
        return tr("Optimal");
    case Status::Feasible:
        return tr("Feasible");
    case Status::Partial:
        return tr("Partial");
    case Status::Invalid:
        break;
    }
    return tr("Invalid");
}

Wording::Format Wording::objectiveFormat(const ObjectiveUnit &unit)
{
    return [perUnit = unit.perUnit](double value) { return digitsText(value / perUnit, 6); };
}

QString Wording::share(double share) { return finePercentText(100 * share); }

QString Wording::meanOf(const Spread &spread, const Format &format)
{
    if (spread.isEmpty())
        return {};
    if (spread.min() == spread.max())
        return format(spread.mean());
    const double step = std::pow(10.0, std::floor(std::log10(spread.deviation())) - 1); // keeps two digits
    return Words::joined({format(spread.mean()), format(std::round(spread.deviation() / step) * step)},
                         QStringLiteral(" ± "));
}

QString Wording::detailOf(const Spread &spread, const Format &format)
{
    if (spread.count() < 2)
        return meanOf(spread, format);
    return tr("Mean of %1 runs: %2\nStandard deviation: %3\nFrom %4 to %5")
        .arg(Words::number(spread.count()), format(spread.mean()), format(spread.deviation()), format(spread.min()),
             format(spread.max()));
}

Row Wording::rowOf(const Owner &owner, const Spread &spread, const Format &format, double factor)
{
    if (spread.isEmpty())
        return {.owner = owner};
    return {.owner = owner,
            .value = spread.mean() * factor,
            .min = spread.min() * factor,
            .max = spread.max() * factor,
            .label = format(spread.mean()),
            .toolTip = owner.name + u'\n' + detailOf(spread, format)};
}

Scale::Values valuesOf(const std::vector<Row> &rows)
{
    Scale::Values values;
    for (const Row &row : rows) {
        if (row.value)
            values.insert(values.end(), {row.min, *row.value, row.max});
    }
    return values;
}

} // namespace loadwright::ui::charts
