#include "engine/edit/edits.h"
#include "engine/io/parsing/text.h"
#include "engine/io/project/project.h"
#include "engine/io/row_matcher.h"

#include <functional>

namespace loadwright::io {
namespace {

/// Told of each row of the plan that the later problem lacks.
using RowIsGone = std::function<void(std::string_view what, const std::string &id)>;

/// The plan with the row numbers of `to`, and without what is in or of a row that is gone.
Plan withRowsOf(const Problem &to, const Problem &from, const Plan &plan, const RowIsGone &gone)
{
    if (plan.loads.empty() || &from.data() == &to.data())
        return plan;
    const RowMatcher packages(from.packages(), to.packages());
    const RowMatcher compartments(from.compartments(), to.compartments());
    Plan matched;
    for (const Load &load : plan.loads) {
        const auto compartment = compartments.find(load.compartment);
        if (!compartment) {
            gone("compartment", from.compartment(load.compartment).id);
            continue;
        }
        Load &kept = matched.loads.emplace_back(Load{*compartment, load.unit, {}, load.pinned});
        for (const Item &item : load.items) {
            if (const auto package = packages.find(item.package))
                kept.items.push_back(to.hasPositions()
                                         ? Item{*package, item.quantity, item.box, item.step, item.pinned}
                                         : Item{.package = *package, .quantity = item.quantity, .pinned = item.pinned});
            else
                gone("package", from.package(item.package).id);
        }
        if (from.hasPositions() && !to.hasPositions())
            mergeItems(kept);
    }
    return matched;
}

/// Takes out the units and the pieces past those that the problem has, the pinned pieces last.
void trimTo(const Problem &problem, Plan &plan)
{
    std::erase_if(plan.loads,
                  [&](const Load &load) { return load.unit > problem.compartment(load.compartment).count; });
    std::vector<Count> loaded(problem.packages().size());
    for (const bool pinned : {true, false}) {
        for (Load &load : plan.loads) {
            for (Item &item : load.items) {
                if ((item.pinned || load.pinned) != pinned)
                    continue;
                item.quantity = std::min(item.quantity, problem.quantity(item.package) - loaded[item.package]);
                loaded[item.package] += item.quantity;
            }
        }
    }
    for (Load &load : plan.loads)
        std::erase_if(load.items, [](const Item &item) { return item.quantity == 0; });
    std::erase_if(plan.loads, [](const Load &load) { return load.items.empty(); });
}

Plan withCarriersPinned(Plan plan)
{
    for (Load &load : plan.loads)
        edit::pinWhere(load, true, &Item::pinned);
    return plan;
}

/// What the problem still allows of a plan that was made for another.
Plan remainderOf(const Problem &to, const Problem &from, const Plan &plan)
{
    Plan remaining;
    if (!to.hasPositions() || to.layout() == from.layout())
        remaining = withRowsOf(to, from, plan, [](std::string_view, const std::string &) {});
    trimTo(to, remaining);
    return remaining;
}

Count piecesOnBoard(const Plan &plan)
{
    Count pieces = 0;
    for (const Load &load : plan.loads) {
        for (const Item &item : load.items)
            pieces += item.quantity;
    }
    return pieces;
}

} // namespace

Plan carriedOver(const Problem &to, const Problem &from, const Plan &plan)
{
    if (!plan.loads.empty() && to.hasPositions() && !from.hasPositions())
        throw Refusal("the saved plan has no positions, which the layout " + std::string(nameOf(to.layout()))
                      + " needs");
    return withRowsOf(to, from, plan, [](std::string_view what, const std::string &id) {
        throw Refusal("the saved plan has the " + std::string(what) + ' ' + inQuotes(id)
                      + ", which the tables no longer do");
    });
}

Plan pinsFor(const Problem &problem, const Solution &earlier)
{
    return carriedOver(problem, earlier.problem, pinnedPart(withCarriersPinned(earlier.plan)));
}

CarriedPlan remainingPinsFor(const Problem &problem, const Solution &earlier)
{
    const Plan pinned = pinnedPart(withCarriersPinned(earlier.plan));
    Plan remaining = remainderOf(problem, earlier.problem, pinned);
    const Count dropped = piecesOnBoard(pinned) - piecesOnBoard(remaining);
    return {std::move(remaining), dropped};
}

Plan remainingPlanFor(const Problem &problem, const Solution &earlier)
{
    return remainderOf(problem, earlier.problem, withCarriersPinned(earlier.plan));
}

} // namespace loadwright::io
