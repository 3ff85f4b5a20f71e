#include "engine/rules/core/inspection.h"

namespace loadwright {

std::string Inspection::describe(ItemIndex item) const
{
    if (!problem.hasPositions())
        return package(item).id;
    const Position &low = box(item).low;
    return package(item).id + " at (" + low.x.toString() + ", " + low.y.toString() + ", " + low.z.toString() + ")";
}

void Inspection::violate(Rule rule, std::vector<ItemIndex> items, const std::string &text) const
{
    Violation violation{rule, loadIndex, std::move(items), {}, titleOf(problem, load) + ": " + text};
    for (const ItemIndex item : violation.items)
        violation.packages.push_back(load.items[item].package);
    report.violations.push_back(std::move(violation));

    figures.safe = false;
    if (rule == Rule::Support || rule == Rule::Tipping || rule == Rule::CarriedLoad || rule == Rule::Pressure
        || rule == Rule::Balance || rule == Rule::Axles)
        figures.stable = false;
}

void Inspection::warn(std::vector<ItemIndex> items, const std::string &text) const
{
    report.warnings.push_back({loadIndex, std::move(items), titleOf(problem, load) + ": " + text});
}

} // namespace loadwright
