#include "engine/knapsack/papers/multiple_knapsack.h"

#include "engine/knapsack/fleet/surrogate.h"
#include "engine/knapsack/useful_bins.h"

#include <algorithm>

namespace loadwright::knapsack {
namespace {

constexpr Count maxItems = 2'000'000;
constexpr WorkLimit::Steps stepsForBound = 20'000'000;

} // namespace

MultipleKnapsack::MultipleKnapsack(const CapacityModel &model)
{
    items.reserve(model.itemTypes().size());
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
        for (Count copy = 0; copy < model.itemTypes()[k].count; ++copy)
            items.push_back({model.itemTypes()[k].value, model.size(k)[0], 1, k});
    }
    sortByEfficiency(items);
    homes.assign(items.size(), nowhere);
    const std::vector<Count> counts = usefulBins(model);
    for (BinIndex type = 0; type < counts.size(); ++type)
        sacks.insert(sacks.end(), counts[type], {type, model.capacity(type)[0], model.capacity(type)[0]});
    std::ranges::stable_sort(sacks, {}, &Sack::capacity);
}

Packing MultipleKnapsack::packing() const
{
    Packing bins;
    for (const Sack &sack : sacks)
        bins.push_back({sack.type});
    for (std::size_t item = 0; item < items.size(); ++item) {
        if (homes[item] != nowhere) // copies lie side by side
            appendLot(bins[homes[item]].lots, {items[item].tag, 1});
    }
    std::erase_if(bins, [](const Bin &bin) { return bin.lots.empty(); });
    return bins;
}

std::optional<std::string> multipleKnapsackObjection(const Problem &problem, const Parameters & /*parameters*/)
{
    if (const Count pieces = mostPiecesOf(problem); pieces > maxItems)
        return "it takes " + std::to_string(maxItems) + " pieces at most, and there are " + std::to_string(pieces);
    std::size_t limited = 0;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        bool isLimited = false;
        for (CompartmentIndex c = 0; c < problem.compartments().size() && !isLimited; ++c)
            isLimited = problem.limit(c, m).has_value();
        limited += isLimited ? 1 : 0;
    }
    if (limited > 1 && CapacityModel(problem).dimensions() > 1)
        return "it works with one measure, and several are limited here; switch the others off";
    return std::nullopt;
}

void runOnMultipleKnapsack(const Run &run, const std::function<void(MultipleKnapsack &)> &method)
{
    const CapacityModel model(run.problem, CapacityModel::Rows::Keep);
    MultipleKnapsack problem(model);
    method(problem);
    run.incumbent.offer(model.toPlan(problem.packing()));
    if (!model.isExact() || run.budget.expired())
        return;
    WorkLimit work(run.budget, stepsForBound + 1000 * std::ssize(model.itemTypes()));
    if (const std::optional<Surrogate> surrogate = solveSurrogate(model, ProfitWeights::forFullPackings(), work))
        run.incumbent.offerBound(model.toObjective(surrogate->bound));
}

} // namespace loadwright::knapsack
