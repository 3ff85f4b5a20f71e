#include "engine/check/handling_measures.h"

#include "engine/check/lane_ends.h"
#include "engine/check/toppling.h"

#include <algorithm>

namespace loadwright {

Handling handlingOf(const Problem &problem, const Load &load)
{
    const std::vector<Facing> vertical = facingPairs(load, solidItems(load), Axis::Z);
    return handlingOf(problem, load, vertical, topplingItems(problem, load, vertical));
}

Handling handlingOf(const Problem &problem, const Load &load, const std::vector<Facing> &vertical,
                    const std::vector<ItemIndex> &toppling)
{
    const std::vector<Item> &items = load.items;
    std::vector<bool> isStacked(items.size());
    for (const auto &[below, above] : vertical)
        isStacked[above] = isStacked[above] || items[below].box.high(Axis::Z) == items[above].box.low.z;
    std::vector<ItemIndex> order = solidItems(load);
    std::ranges::stable_sort(order, {}, [&](ItemIndex item) { return items[item].step; });

    Handling handling{.toppling = std::ssize(toppling), .adrift = order.empty() ? 0 : 1};
    LaneEnds onBoard;
    std::vector<PackageIndex> runs;
    for (const ItemIndex index : order) {
        const Item &item = items[index];
        handling.outOfReach += onBoard.isOutOfReach(item.box) ? 1 : 0;
        onBoard.add(item.box);
        handling.adrift = item.box.low.x > largestFreeGap ? handling.adrift : 0;
        handling.heavyStacked += isStacked[index] && problem.package(item.package).weight > heaviestStacked ? 1 : 0;
        if (runs.empty() || runs.back() != item.package)
            runs.push_back(item.package);
    }
    handling.fetches = std::ssize(runs);
    std::ranges::sort(runs);
    handling.rows = std::unique(runs.begin(), runs.end()) - runs.begin();
    return handling;
}

} // namespace loadwright
