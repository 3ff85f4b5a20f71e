#include "engine/supply/song.h"

#include <algorithm>

namespace loadwright::supply {

void supplyGreedily(const Run &run)
{
    const Demands demands(run.problem);
    const std::vector<double> sizes = overallSizes(demands.model());
    std::vector<ItemTypeIndex> order;
    for (std::vector<ItemTypeIndex> &itemTypes : itemTypesByDestination(demands.model())) {
        std::ranges::stable_sort(itemTypes, std::greater{}, [&](ItemTypeIndex k) { return sizes[k]; });
        order.insert(order.end(), itemTypes.begin(), itemTypes.end());
    }
    bisectAsSong(run, demands, [&](Truck &truck, const std::vector<Count> &needs) {
        for (std::size_t i = 0; i < order.size() && !run.budget.expired(); ++i)
            truck.loadUpTo(order[i], needs[order[i]]);
    });
}

} // namespace loadwright::supply
