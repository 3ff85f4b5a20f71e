#include "ui/document/pins.h"

#include "engine/io/row_matcher.h"

#include <algorithm>

namespace loadwright::ui {

CarriedPlan carryOver(const Plan &plan, const Problem &from, const Problem &to)
{
    if (plan.loads.empty() || &from.data() == &to.data())
        return {plan};
    const io::RowMatcher packages(from.packages(), to.packages());
    const io::RowMatcher compartments(from.compartments(), to.compartments());
    std::vector<Count> carriedOf(to.packages().size());
    CarriedPlan carried;
    for (const Load &load : plan.loads) {
        const auto compartment = compartments.find(load.compartment);
        const bool exists =
            compartment && load.unit <= to.compartment(*compartment).count && from.layout() == to.layout();
        Load kept{compartment.value_or(0), load.unit, {}, load.pinned};
        for (Item item : load.items) {
            const auto package = exists ? packages.find(item.package) : std::nullopt;
            const Count pieces = package ? std::min(item.quantity, to.quantity(*package) - carriedOf[*package]) : 0;
            carried.piecesDropped += item.quantity - pieces;
            if (pieces == 0)
                continue;
            item.package = *package;
            item.quantity = pieces;
            carriedOf[*package] += pieces;
            kept.items.push_back(item);
        }
        if (!kept.items.empty())
            carried.plan.loads.push_back(std::move(kept));
    }
    return carried;
}

bool hasPins(const Plan &plan)
{
    return std::ranges::any_of(
        plan.loads, [](const Load &load) { return load.pinned || std::ranges::any_of(load.items, &Item::pinned); });
}

} // namespace loadwright::ui
