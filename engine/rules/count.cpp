#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkUnits(const Problem &problem, const Plan &plan, Report &report)
{
    std::vector<std::tuple<CompartmentIndex, Count, std::size_t>> units;
    units.reserve(plan.loads.size());
    for (std::size_t index = 0; index < plan.loads.size(); ++index)
        units.emplace_back(plan.loads[index].compartment, plan.loads[index].unit, index);
    std::sort(units.begin(), units.end());
    for (std::size_t at = 0; at < units.size(); ++at) {
        const auto [compartment, unit, index] = units[at];
        const Inspection load{{problem, plan.loads[index], report.loads[index]}, report, index};
        if (unit < 1)
            load.violate(Rule::Count, {}, {"there is no number %1; they start at 1", unit});
        else if (unit > load.vehicle().count)
            load.violate(Rule::Count, {}, {"there is no number %1; the count is %2", unit, load.vehicle().count});
        else if (at > 0 && std::get<0>(units[at - 1]) == compartment && std::get<1>(units[at - 1]) == unit)
            load.violate(Rule::Count, {}, "is in the plan twice");
    }
}

} // namespace

RuleInfo countRule() { return {.rule = Rule::Count, .name = "count", .title = "Count", .checkPlan = checkUnits}; }

} // namespace loadwright
