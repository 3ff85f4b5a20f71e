#include "engine/check/check.h"

#include "engine/check/handling.h"
#include "engine/rules/core/rule_info.h"

#include <algorithm>
#include <cmath>

namespace loadwright {
namespace {

enum class Depth : std::uint8_t { Arrangement, Rules, Everything };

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

Report inspectAll(const Problem &problem, std::span<const Load> loads, Depth depth)
{
    requireMeaningful(problem, loads);
    Report report;
    report.loads.resize(loads.size());
    const Layout layout = problem.layout();
    std::vector<void (*)(const Inspection &)> checks;
    checks.reserve(allRules().size());
    for (const RuleInfo &rule : allRules()) {
        if (rule.check && rule.isCheckedUnder(layout))
            checks.push_back(rule.check);
    }
    if (depth == Depth::Everything && problem.hasPositions()) {
        report.handling.emplace();
        checks.push_back(adviseOnHandling);
    }
    for (std::size_t index = 0; index < loads.size(); ++index) {
        const LoadFigures &figures = report.loads[index];
        Inspection inspection{{problem, loads[index], figures}, report, index, depth != Depth::Arrangement};
        inspection.measure();
        for (const auto checkRule : checks)
            checkRule(inspection);
        report.piecesLoaded += figures.pieces;
        report.weight += Mass::fromRaw(figures.used[weightMeasure].raw());
    }
    return report;
}

Report inspectPlan(const Problem &problem, const Plan &plan, Depth depth)
{
    Report report = inspectAll(problem, plan.loads, depth);
    report.score = scoreOf(problem, plan);
    for (const RuleInfo &rule : allRules()) {
        if (rule.checkPlan && rule.isCheckedUnder(problem.layout()))
            rule.checkPlan(problem, plan, report);
    }
    return report;
}

} // namespace

Report check(const Problem &problem, const Plan &plan) { return inspectPlan(problem, plan, Depth::Everything); }

bool isSafe(const Problem &problem, const Plan &plan) { return inspectPlan(problem, plan, Depth::Rules).isSafe(); }

Report checkLoad(const Problem &problem, const Load &load)
{
    Report report = inspectAll(problem, {&load, 1}, Depth::Arrangement);
    report.warnings.clear();
    return report;
}

} // namespace loadwright
