#include "engine/binpacking/heuristics/downsize.h"

#include <algorithm>

namespace loadwright::binpacking {

void downsize(const Instance &instance, Packing &packing, const Budget &budget)
{
    const std::vector<BinType> &types = instance.types();
    if (types.size() < 2)
        return;
    std::vector<Count> spare = instance.fleet();
    for (const Bin &bin : packing)
        spare[bin.type] -= bin.repeat;
    std::vector<Scaled> load(instance.dimensions());
    for (std::size_t i = 0; i < packing.size() && !budget.expired(); ++i) {
        Bin &bin = packing[i];
        std::ranges::fill(load, 0);
        for (const Lot &lot : bin.lots)
            occupy(load, instance.size(lot.itemType), -lot.count);
        BinIndex best = bin.type;
        for (BinIndex t = 0; t < types.size(); ++t) {
            if (spare[t] > 0 && types[t].cost < types[best].cost && fitsIn(load, instance.capacity(t))
                && std::ranges::all_of(bin.lots, [&](const Lot &lot) { return instance.allows(lot.itemType, t); }))
                best = t;
        }
        if (best == bin.type)
            continue;
        const Count moved = std::min(bin.repeat, spare[best]);
        Bin rest{bin.type, bin.lots, bin.repeat - moved};
        spare[best] -= moved;
        spare[bin.type] += moved;
        bin.type = best;
        bin.repeat = moved;
        if (rest.repeat > 0)
            packing.push_back(std::move(rest));
    }
}

} // namespace loadwright::binpacking
