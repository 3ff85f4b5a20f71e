// `greedy` (Joksch et al., section 3.1): sorts the packages, and loads each that still fits. Required packages sort
// first. Near-linear, under every rule; it proves nothing.

#include "engine/knapsack/first_fit.h"
#include "engine/knapsack/papers/in_turn.h"
#include "engine/search/ordering.h"

namespace loadwright::knapsack {
namespace {

std::vector<ItemTypeIndex> orderOf(const CapacityModel &model, const std::string &rule)
{
    ResidualCapacity largest(model.dimensions());
    for (BinIndex type = 0; type < model.bins().size(); ++type)
        std::ranges::transform(largest, model.capacity(type), largest.begin(), std::ranges::max);
    const bool bySize = rule == "size";
    const bool byValue = rule == "value";
    std::vector<std::pair<bool, double>> keys;
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
        const auto value = static_cast<double>(model.itemTypes()[k].value);
        const double size = shareOf(model.size(k), largest);
        keys.emplace_back(model.itemTypes()[k].mustLoad, bySize    ? size
                                                         : byValue ? value
                                                                   : value / std::max(size, 1e-30));
    }
    return sortedIndices(keys.size(), std::greater{}, [&](ItemTypeIndex k) { return keys[k]; });
}

void runGreedy(const Run &run)
{
    const CapacityModel model(run.problem);
    PartialPacking partial = PartialPacking::of(model);
    firstFit(model, orderOf(model, run.parameters.choice("order")), indices(model.bins().size()), partial, run.budget);
    run.incumbent.offer(model.toPlan(partial.packing));
}

} // namespace

Algorithm greedyAlgorithm()
{
    Algorithm algorithm = mostValueAlgorithm(
        "greedy", "Greedy", "Sorts the packages and loads each one that still fits (Joksch et al.). The quickest.");
    algorithm.parameters = {{.name = "order",
                             .title = "Order",
                             .description = "What goes first: the most value per size, the most value, or the biggest.",
                             .defaultValue = std::string("value-per-size"),
                             .choices = {"value-per-size", "value", "size"}}};
    algorithm.run = runGreedy;
    return algorithm;
}

} // namespace loadwright::knapsack
