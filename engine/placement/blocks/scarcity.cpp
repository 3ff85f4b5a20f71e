#include "engine/placement/blocks/scarcity.h"

#include <cmath>
#include <numeric>

namespace loadwright::blocks {
namespace {

/// Of the room, that a good load fills.
constexpr double reachableFill = 0.92;
constexpr int pricingRounds = 30;

/// The share of each resource that one piece takes: space, then the capacities.
std::vector<double> sharesOf(const FillInstance &instance, const BoxType &type)
{
    std::vector<double> shares{type.volume / (reachableFill * volumeOf(instance.room))};
    for (std::size_t m = 0; m < type.uses.size(); ++m)
        shares.push_back(type.uses[m].isZero() ? 0 : type.uses[m].toDouble() / instance.capacities[m].toDouble());
    return shares;
}

} // namespace

Scarcity::Scarcity(const FillInstance &instance)
    : yield(instance.types.size(), 1)
{
    std::vector<std::size_t> order;
    std::vector<std::vector<double>> shares(instance.types.size());
    for (std::size_t k = 0; k < instance.types.size(); ++k) {
        if (instance.types[k].quantity > 0) {
            order.push_back(k);
            shares[k] = sharesOf(instance, instance.types[k]);
        }
    }
    if (order.empty())
        return;

    std::vector<double> prices(1 + instance.capacities.size(), 1);
    const auto priceOf = [&](std::size_t k) {
        return std::inner_product(prices.begin(), prices.end(), shares[k].begin(), 0.0);
    };
    double marginal = 1;
    const int rounds = instance.capacities.empty() ? 1 : order.size() > 10'000 ? pricingRounds / 5 : pricingRounds;
    for (int round = 0; round < rounds; ++round) {
        for (const std::size_t k : order)
            yield[k] = instance.types[k].profit / priceOf(k);
        std::ranges::stable_sort(order, std::greater{}, [&](std::size_t k) { return yield[k]; });
        std::vector<double> used(prices.size());
        double funds = std::accumulate(prices.begin(), prices.end(), 0.0);
        for (const std::size_t k : order) {
            const double affordable = funds / priceOf(k);
            const double taken = std::min<double>(instance.types[k].quantity, affordable);
            for (std::size_t r = 0; r < used.size(); ++r)
                used[r] += taken * shares[k][r];
            funds -= taken * priceOf(k);
            marginal = yield[k];
            if (taken == affordable)
                break;
        }
        const double most = std::ranges::max(used);
        for (std::size_t r = 0; r < used.size(); ++r)
            prices[r] *= std::exp(3 * (used[r] / most - 1) / std::sqrt(round + 1.0));
    }
    for (const std::size_t k : order)
        yield[k] = marginal > 0 ? yield[k] / marginal : 1;
    isEven = yield[order.front()] < 1.02 * yield[order.back()];
    isSelective = !isEven && yield[order.back()] < 1;
}

} // namespace loadwright::blocks
