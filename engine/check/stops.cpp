#include "engine/rules/core/inspection.h"

#include <algorithm>

namespace loadwright {

void checkStops(const Inspection &inspection, const Neighbours &neighbours)
{
    const auto stopOf = [&](ItemIndex item) { return inspection.package(item).stop; };
    std::vector<ItemIndex> items;
    std::copy_if(neighbours.items.begin(), neighbours.items.end(), std::back_inserter(items), stopOf);
    if (std::all_of(items.begin(), items.end(), [&](ItemIndex item) { return stopOf(item) == stopOf(items.front()); }))
        return;

    const auto judge = [&](const std::vector<Facing> &pairs, Axis axis, const char *relation) {
        for (const auto &[blocked, blocker] : pairs) {
            if (stopOf(blocker) > stopOf(blocked) && !inspection.box(blocked).meets(inspection.box(blocker), axis)) {
                inspection.violate(Rule::Stops, {blocker, blocked},
                                   inspection.describe(blocker) + ", for stop " + std::to_string(*stopOf(blocker))
                                       + relation + inspection.describe(blocked) + ", for stop "
                                       + std::to_string(*stopOf(blocked)));
            }
        }
    };
    // A piece with no stop must not hide a pair from view.
    if (items.size() == neighbours.items.size())
        judge(neighbours.vertical, Axis::Z, ", is above ");
    else
        judge(facingPairs(inspection.load, items, Axis::Z), Axis::Z, ", is above ");
    judge(facingPairs(inspection.load, items, Axis::X), Axis::X, ", is between the door and ");
}

} // namespace loadwright
