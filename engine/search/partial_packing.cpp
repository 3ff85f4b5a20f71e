#include "engine/search/partial_packing.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace loadwright {

PartialPacking PartialPacking::of(const CapacityModel &model, Packing packing)
{
    PartialPacking partial{{}, allPieces(model), countsOf(model.bins())};
    for (Bin &bin : packing)
        partial.load(std::move(bin));
    return partial;
}

Count PartialPacking::mostRepeats(std::span<const Lot> lots, Count wanted) const
{
    for (const Lot &lot : lots) {
        if (unpacked[lot.itemType] < lot.count)
            return 0;
        if (wanted > 1)
            wanted = std::min(wanted, unpacked[lot.itemType] / lot.count);
    }
    return wanted;
}

void PartialPacking::load(Bin bin)
{
    if (bin.lots.empty() || bin.repeat == 0)
        return;
    take(bin, bin.repeat);
    packing.push_back(std::move(bin));
}

void PartialPacking::take(const Bin &bin, Count times)
{
    for (const Lot &lot : bin.lots)
        unpacked[lot.itemType] -= lot.count * times;
    spare[bin.type] -= times;
    assert(spare[bin.type] >= 0
           && std::ranges::all_of(bin.lots, [&](const Lot &lot) { return unpacked[lot.itemType] >= 0; }));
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

} // namespace loadwright
