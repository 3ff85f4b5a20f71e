#include "engine/check/check.h"

#include "engine/model/text.h"
#include "engine/rules/core/inspection.h"

#include <algorithm>
#include <cmath>

namespace loadwright {
namespace {

enum class Depth : std::uint8_t { Arrangement, Everything };

/// Refuses what the rules could not even be applied to.
void requireMeaningful(const Problem &problem, std::span<const Load> loads)
{
    double total = 0; // an upper bound on every sum, in whole units
    for (const Load &load : loads) {
        if (load.compartment >= problem.compartments().size())
            throw Refusal("the plan names a compartment that the problem does not have");
        for (const Item &item : load.items) {
            if (item.package >= problem.packages().size())
                throw Refusal("the plan names a package that the problem does not have");
            if (item.quantity >= 0 && item.quantity <= 1)
                continue;
            Amount largest = std::max(Amount::whole(10), Amount::fromRaw(problem.value(item.package).raw()));
            for (MeasureIndex m = 0; m < problem.measureCount(); ++m)
                largest = std::max(largest, problem.use(item.package, m));
            total += largest.toDouble() * std::abs(static_cast<double>(item.quantity));
        }
    }
    if (total > 8e19)
        throw Refusal("the plan's quantities are too large to add up");
}

void inspect(const Inspection &inspection, Depth depth)
{
    checkContents(inspection);
    if (!inspection.problem.hasPositions())
        return;
    inspection.figures.placement.emplace();
    Neighbours neighbours{solidItems(inspection.load), {}};
    neighbours.vertical = facingPairs(inspection.load, neighbours.items, Axis::Z);
    checkGeometry(inspection, neighbours);
    checkStacking(inspection, neighbours);
    checkBalance(inspection);
    checkStops(inspection, neighbours);
    if (depth == Depth::Everything)
        checkHandling(inspection, neighbours);
}

void checkUnits(const Problem &problem, const Plan &plan, Report &report)
{
    std::vector<std::tuple<CompartmentIndex, Count, std::size_t>> units;
    units.reserve(plan.loads.size());
    for (std::size_t index = 0; index < plan.loads.size(); ++index)
        units.emplace_back(plan.loads[index].compartment, plan.loads[index].unit, index);
    std::sort(units.begin(), units.end());
    for (std::size_t at = 0; at < units.size(); ++at) {
        const auto [compartment, unit, index] = units[at];
        const Inspection inspection{problem, plan.loads[index], index, report, report.loads[index]};
        const Count count = problem.compartment(compartment).count;
        if (unit < 1 || unit > count) {
            inspection.violate(Rule::Count, {},
                               "there is no number " + std::to_string(unit)
                                   + (unit < 1 ? "; they start at 1" : "; the count is " + std::to_string(count)));
        } else if (at > 0 && std::get<0>(units[at - 1]) == compartment && std::get<1>(units[at - 1]) == unit) {
            inspection.violate(Rule::Count, {}, "is in the plan twice");
        }
    }
}

std::string namesOfFirst(const Problem &problem, const std::vector<PackageIndex> &packages)
{
    constexpr std::size_t named = 5;
    std::vector<std::string> names;
    for (std::size_t at = 0; at < std::min(named, packages.size()); ++at)
        names.push_back(problem.package(packages[at]).id);
    if (packages.size() > named)
        names.push_back(std::to_string(packages.size() - named) + " more");
    return joined(names);
}

void checkQuantities(const Problem &problem, const Plan &plan, Report &report)
{
    const std::vector<Count> loaded = loadedCounts(problem, plan);
    Violation missing{.rule = Rule::Required};
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        const Count quantity = problem.quantity(p);
        if (loaded[p] > quantity) {
            report.violations.push_back({Rule::Quantity,
                                         {},
                                         {},
                                         {p},
                                         problem.package(p).id + ": " + std::to_string(loaded[p])
                                             + " are loaded, of only " + std::to_string(quantity)});
        } else if (loaded[p] < quantity && quantity != unlimited) {
            report.piecesLeft += quantity - loaded[p];
            if (problem.mustLoad(p))
                missing.packages.push_back(p);
        }
    }
    if (!missing.packages.empty()) {
        missing.message =
            formatCount(report.score.piecesMissing, "piece that must be loaded is", "pieces that must be loaded are")
            + " left behind: " + namesOfFirst(problem, missing.packages);
        report.violations.push_back(std::move(missing));
    }
}

Report inspectAll(const Problem &problem, std::span<const Load> loads, Depth depth)
{
    requireMeaningful(problem, loads);
    Report report;
    report.loads.resize(loads.size());
    for (std::size_t index = 0; index < loads.size(); ++index) {
        LoadFigures &figures = report.loads[index];
        inspect({problem, loads[index], index, report, figures}, depth);
        report.piecesLoaded += figures.pieces;
        report.weight += Mass::fromRaw(figures.used[weightMeasure].raw());
    }
    return report;
}

} // namespace

Report check(const Problem &problem, const Plan &plan)
{
    Report report = inspectAll(problem, plan.loads, Depth::Everything);
    report.score = scoreOf(problem, plan);
    checkUnits(problem, plan, report);
    checkQuantities(problem, plan, report);
    return report;
}

Report checkLoad(const Problem &problem, const Load &load)
{
    Report report = inspectAll(problem, {&load, 1}, Depth::Arrangement);
    report.warnings.clear();
    return report;
}

} // namespace loadwright
