#include "engine/knapsack/milp/starting_packing.h"

#include "engine/knapsack/first_fit.h"
#include "engine/knapsack/ranking.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

Packing supplyByBisection(const CapacityModel &model, const Ranking &ranking, const Budget &budget)
{
    constexpr int halvings = 40;
    const std::vector<ItemType> &itemTypes = model.itemTypes();
    std::vector<ItemTypeIndex> order = ranking.itemTypes();
    std::ranges::stable_sort(order, std::greater{},
                             [&](ItemTypeIndex k) { return std::pair(itemTypes[k].mustLoad, ranking.bulk(k)); });
    const auto packFor = [&](double time) {
        PartialPacking partial = PartialPacking::of(model);
        for (ItemTypeIndex k = 0; k < itemTypes.size(); ++k) {
            const double need = std::ceil(time * demandOf(model, k).toDouble());
            if (!itemTypes[k].mustLoad && need < static_cast<double>(itemTypes[k].count))
                partial.unpacked[k] = static_cast<Count>(need);
        }
        firstFit(model, order, ranking.types(), partial, budget);
        return partial;
    };

    double low = 0;
    double high = 0;
    for (ItemTypeIndex k = 0; k < itemTypes.size(); ++k) {
        if (!demandOf(model, k).isZero())
            high = std::max(high, static_cast<double>(itemTypes[k].count) / demandOf(model, k).toDouble());
    }
    Packing best = packFor(0).packing;
    for (int step = 0; step < halvings && !budget.expired(); ++step) {
        const double time = (low + high) / 2;
        PartialPacking partial = packFor(time);
        const bool allGo = std::ranges::all_of(partial.unpacked, [](Count left) { return left == 0; });
        (allGo ? low : high) = time;
        if (allGo)
            best = std::move(partial.packing);
    }
    return best;
}

} // namespace

Packing startingPacking(const CapacityModel &model, const Budget &budget)
{
    const Ranking ranking(model, budget);
    if (model.problem().goal() == Goal::Replenishment)
        return supplyByBisection(model, ranking, budget);
    PartialPacking partial = PartialPacking::of(model);
    firstFit(model, ranking.itemTypesHardestFirst(), ranking.types(), partial, budget);
    return std::move(partial.packing);
}

Rate demandOf(const CapacityModel &model, ItemTypeIndex itemType)
{
    return model.problem().package(model.itemTypes()[itemType].package).demand.value_or(Rate());
}

} // namespace loadwright::knapsack
