// Lalami et al. (2012), section 4. Weakly correlated values below 1 are raised to 1.
#include "engine/study/families/families.h"

#include <algorithm>
#include <numeric>

namespace loadwright::study {
namespace {

constexpr std::int64_t heaviest = 1000;
/// With fewer, the knapsacks are smaller than the items and hardly a draw meets the paper's conditions.
constexpr std::int64_t leastItemsEach = 4;

using Weights = std::vector<std::int64_t>;

/// Half of the total weight, shared out about equally.
Weights drawCapacities(const Weights &weights, std::int64_t knapsacks, Random &random)
{
    const std::int64_t total = std::reduce(weights.begin(), weights.end());
    Weights capacities(knapsacks - 1);
    for (std::int64_t &capacity : capacities)
        capacity = random.between(4 * total / (10 * knapsacks), 6 * total / (10 * knapsacks));
    capacities.push_back(total / 2 - std::reduce(capacities.begin(), capacities.end()));
    return capacities;
}

/// The paper's conditions: each item fits somewhere, and each knapsack takes some item.
bool isProper(const Weights &weights, const Weights &capacities)
{
    const auto items = std::ranges::minmax(weights);
    const auto knapsacks = std::ranges::minmax(capacities);
    return items.max <= knapsacks.max && items.min <= knapsacks.min;
}

std::int64_t drawValue(const std::string &correlation, std::int64_t weight, Random &random)
{
    constexpr std::int64_t spread = heaviest / 10;
    if (correlation == "strong")
        return weight + spread;
    if (correlation == "weak")
        return std::max<std::int64_t>(1, weight + random.between(-spread, spread));
    return random.between(1, heaviest);
}

ProblemData makeMultipleKnapsack(const Parameters &parameters, Random &random)
{
    const std::int64_t knapsacks = parameters.whole("knapsacks");
    if (parameters.whole("items") < leastItemsEach * knapsacks)
        throw Refusal("items: " + std::to_string(knapsacks) + " knapsacks need at least "
                      + std::to_string(leastItemsEach * knapsacks) + " items");

    Weights weights(parameters.whole("items"));
    Weights capacities;
    do {
        std::ranges::generate(weights, [&] { return random.between(1, heaviest); });
        capacities = drawCapacities(weights, knapsacks, random);
    } while (!isProper(weights, capacities));

    ProblemData data{.settings = {.goal = Goal::MostValue}};
    const std::string &correlation = parameters.choice("correlation");
    data.packages.reserve(weights.size());
    for (const std::int64_t weight : weights)
        data.packages.push_back({.id = numbered("item", data.packages.size()),
                                 .weight = Mass::whole(weight),
                                 .value = Money::whole(drawValue(correlation, weight, random))});
    for (const std::int64_t capacity : capacities)
        data.compartments.push_back(
            {.id = numbered("knapsack", data.compartments.size()), .maxWeight = Mass::whole(capacity)});
    return data;
}

} // namespace

Family multipleKnapsackFamily()
{
    return {.id = "multiple-knapsack",
            .title = "Multiple knapsack",
            .description = "The most value in several compartments that hold half of the total weight. "
                           "Lalami et al. (2012).",
            .parameters = {{"items", "Items", "Each weighs 1 to 1,000 kg.", std::int64_t{5000}, 4, 1'000'000},
                           {"knapsacks", "Knapsacks", "At most a quarter of the items.", std::int64_t{10}, 1, 10'000},
                           {"correlation",
                            "Correlation",
                            "A value is any of 1 to 1,000, within 100 of the weight, or the weight plus 100.",
                            std::string("uncorrelated"),
                            0,
                            0,
                            {"uncorrelated", "weak", "strong"}}},
            .sizeParameter = "items",
            .paperSizes = {5000, 10'000, 50'000, 100'000},
            .make = makeMultipleKnapsack};
}

} // namespace loadwright::study
