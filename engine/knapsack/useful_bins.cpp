#include "engine/knapsack/useful_bins.h"

#include "engine/search/residual_capacity.h"

namespace loadwright::knapsack {

std::vector<Count> usefulBins(const CapacityModel &model)
{
    const ResidualCapacity total = totalSize(model);
    std::vector<Count> counts;
    for (BinIndex type = 0; type < model.bins().size(); ++type) {
        Int128 most = model.hasSeparation() ? unlimited : 1;
        for (std::size_t d = 0; d < total.size(); ++d)
            most += model.capacity(type)[d] > 0 ? 2 * total[d] / model.capacity(type)[d] : 0;
        counts.push_back(static_cast<Count>(std::min<Int128>(most, model.bins()[type].count)));
    }
    return counts;
}

} // namespace loadwright::knapsack
