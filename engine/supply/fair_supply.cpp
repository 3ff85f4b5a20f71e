#include "engine/supply/song.h"

#include <algorithm>
#include <cmath>

namespace loadwright::supply {
namespace {

struct Handout {
    std::size_t compartment = 0;
    Lot lot{};
};

/// How many more times the whole round can be dealt just as it was.
Count repeatsOf(const std::vector<Handout> &round, const Truck &truck, const CapacityModel &model,
                const std::vector<Count> &limits)
{
    std::vector<Count> dealt(limits.size());
    std::vector<Scaled> used(truck.compartments() * model.dimensions());
    const auto usedIn = [&](std::size_t c) {
        return std::span(used).subspan(c * model.dimensions(), model.dimensions());
    };
    for (const auto &[compartment, lot] : round) {
        dealt[lot.itemType] += lot.count;
        occupy(usedIn(compartment), model.size(lot.itemType), -lot.count);
    }
    Count repeats = unlimited;
    for (const auto &[compartment, lot] : round) {
        repeats = std::min(repeats, (limits[lot.itemType] - truck.loaded(lot.itemType)) / dealt[lot.itemType]);
        repeats = copiesIn(truck.residual(compartment), usedIn(compartment), repeats);
    }
    return repeats;
}

/// Goes round the destinations, compartments and products until nothing more goes. Both lists are by item type.
void deal(Truck &truck, const CapacityModel &model, const std::vector<Count> &increments,
          const std::vector<Count> &limits, const Budget &budget)
{
    const std::vector<std::vector<ItemTypeIndex>> destinations = itemTypesByDestination(model);
    std::vector<Handout> round;
    do {
        round.clear();
        for (const std::vector<ItemTypeIndex> &itemTypes : destinations) {
            for (std::size_t c = 0; c < truck.compartments() && !budget.expired(); ++c) {
                for (const ItemTypeIndex k : itemTypes) {
                    if (const Count pieces = truck.load(c, k, std::min(increments[k], limits[k] - truck.loaded(k)));
                        pieces > 0)
                        round.push_back({c, {k, pieces}});
                }
            }
        }
        const Count repeats = repeatsOf(round, truck, model, limits);
        for (const auto &[compartment, lot] : round)
            truck.load(compartment, lot.itemType, lot.count * repeats);
    } while (!round.empty());
}

/// Each demand over the least at its destination, to the nearest piece.
std::vector<Count> proportionalIncrements(const Demands &demands)
{
    std::vector<Count> increments(demands.model().itemTypes().size());
    for (std::vector<ItemTypeIndex> &itemTypes : itemTypesByDestination(demands.model())) {
        std::erase_if(itemTypes, [&](ItemTypeIndex k) { return demands.demand(k).isZero(); });
        std::ranges::sort(itemTypes, {}, [&](ItemTypeIndex k) { return demands.demand(k); });
        for (const ItemTypeIndex k : itemTypes)
            increments[k] =
                std::llround(std::min(demands.demand(k).toDouble() / demands.demand(itemTypes[0]).toDouble(), 1e18));
    }
    return increments;
}

} // namespace

void supplyFairly(const Run &run)
{
    const Demands demands(run.problem);
    const CapacityModel &model = demands.model();
    const std::vector<Count> quantities = allPieces(model);
    Truck truck(model);
    std::vector<Count> onePeriod;
    for (ItemTypeIndex k = 0; k < quantities.size(); ++k) {
        if (demands.floor()[k] > 0 && !run.budget.expired())
            truck.loadUpTo(k, demands.floor()[k]);
        const Rate demand = demands.demand(k);
        onePeriod.push_back(
            demand.isZero() ? 0 : std::min(quantities[k], piecesLasting(Objective::fraction(1, 1), demand)));
    }
    deal(truck, model, std::vector<Count>(quantities.size(), 1), onePeriod, run.budget);
    deal(truck, model, proportionalIncrements(demands), quantities, run.budget);
    run.incumbent.offer(truck.toPlan(), Incumbent::OnTie::Replace);
    offerCapacityBound(run, demands);
}

} // namespace loadwright::supply
