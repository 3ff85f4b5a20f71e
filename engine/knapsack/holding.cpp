#include "engine/knapsack/holding.h"

#include <algorithm>
#include <utility>

namespace loadwright::knapsack {

Holding Holding::of(const CapacityModel &model, Packing packing)
{
    Holding holding{.stock = allPieces(model)};
    for (const BinType &type : model.bins())
        holding.spare.push_back(type.count);
    for (Bin &bin : packing)
        holding.load(std::move(bin));
    return holding;
}

Count Holding::timesInStock(std::span<const Lot> lots, Count wanted) const
{
    for (const Lot &lot : lots) {
        if (stock[lot.itemType] < lot.count)
            return 0;
        if (wanted > 1)
            wanted = std::min(wanted, stock[lot.itemType] / lot.count);
    }
    return wanted;
}

void Holding::load(Bin bin)
{
    if (bin.lots.empty() || bin.repeat == 0)
        return;
    for (const Lot &lot : bin.lots)
        stock[lot.itemType] -= lot.count * bin.repeat;
    spare[bin.type] -= bin.repeat;
    packing.push_back(std::move(bin));
}

void mergeLots(std::vector<Lot> &lots)
{
    std::ranges::sort(lots);
    for (std::size_t i = 1; i < lots.size(); ++i) {
        if (lots[i].itemType == lots[i - 1].itemType)
            lots[i].count += std::exchange(lots[i - 1].count, 0);
    }
    std::erase_if(lots, [](const Lot &lot) { return lot.count == 0; });
}

} // namespace loadwright::knapsack
