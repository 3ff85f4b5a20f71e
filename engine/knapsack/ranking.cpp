#include "engine/knapsack/ranking.h"

#include "engine/knapsack/first_fit.h"
#include "engine/knapsack/profit.h"
#include "engine/knapsack/single/efficiency.h"
#include "engine/knapsack/single/relaxation.h"
#include "engine/search/ordering.h"

#include <numeric>

namespace loadwright::knapsack {
namespace {

/// The weights of the dimensions. The summed capacity has a bulk of about 1.
std::vector<double> weightsOf(const CapacityModel &model, const Budget &budget)
{
    const std::size_t dimensions = model.dimensions();
    Knapsack whole{.capacity = ResidualCapacity(dimensions)};
    const ResidualCapacity total = totalSize(model);
    for (std::size_t d = 0; d < dimensions; ++d)
        whole.capacity[d] =
            static_cast<Scaled>(std::clamp<Int128>(totalCapacity(model, d), 1, CapacityModel::maxTotal));
    if (dimensions == 1)
        return {1 / static_cast<double>(whole.capacity[0])};

    // A sample of a long list, in its share of the capacity, gives nearly the same prices without partial up the plan.
    constexpr std::size_t sampleSize = 4000;
    const std::size_t stride = model.itemTypes().size() / sampleSize + 1;
    std::vector<Count> counts;
    ResidualCapacity sampled(dimensions);
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); k += stride) {
        whole.add(model, {k, model.itemTypes()[k].count}, model.itemTypes()[k].value);
        counts.push_back(model.itemTypes()[k].count);
        occupy(sampled, model.size(k), -counts.back());
    }
    ResidualCapacity residual(dimensions);
    for (std::size_t d = 0; d < dimensions; ++d)
        residual[d] = static_cast<Scaled>(Int128{whole.capacity[d]} * (sampled[d] + 1) / (total[d] + 1));
    WorkLimit work(budget);
    Relaxation relaxation(whole);
    relaxation.solve(indices(counts.size()), counts, residual, work);

    std::vector<double> priced(dimensions);
    std::vector<double> tight(dimensions);
    for (std::size_t d = 0; d < dimensions; ++d) {
        priced[d] = std::max(relaxation.price(d), 0.0) * static_cast<double>(whole.capacity[d]);
        tight[d] = static_cast<double>(total[d] + 1) / static_cast<double>(whole.capacity[d]);
    }
    constexpr double shareOfTightness = 0.02; // so that no dimension is free
    const double allPriced = std::reduce(priced.begin(), priced.end());
    const double allTight = std::reduce(tight.begin(), tight.end());
    std::vector<double> weights(dimensions);
    for (std::size_t d = 0; d < dimensions; ++d) {
        const double share = tight[d] / allTight;
        weights[d] = (allPriced > 0 ? priced[d] / allPriced + shareOfTightness * share : share)
                     / static_cast<double>(whole.capacity[d]);
    }
    return weights;
}

} // namespace

Ranking::Ranking(const CapacityModel &model, const Budget &budget)
    : m_model(model)
    , m_weights(weightsOf(model, budget))
{
    constexpr double leastBulk = 1e-19; // of a piece without size; keeps the quotient within a float
    std::vector<float> densities(model.itemTypes().size());
    for (ItemTypeIndex k = 0; k < densities.size(); ++k)
        densities[k] =
            static_cast<float>(static_cast<double>(model.itemTypes()[k].value) / std::max(bulk(k), leastBulk));
    m_itemTypes = descendingOrder(densities);
    std::ranges::stable_partition(m_itemTypes, [&](ItemTypeIndex k) { return model.itemTypes()[k].mustLoad; });

    m_types = sortedIndices(model.bins().size(), std::less{}, [&](BinIndex type) {
        const double residual = std::max(bulk(model.capacity(type)), leastBulk);
        return std::pair(static_cast<double>(chargeFor(model, type)) / residual, residual);
    });
}

std::vector<ItemTypeIndex> Ranking::itemTypesHardestFirst() const
{
    std::vector<float> bulks;
    for (std::size_t place = 0; place < m_itemTypes.size() && m_model.itemTypes()[m_itemTypes[place]].mustLoad; ++place)
        bulks.push_back(static_cast<float>(bulk(m_itemTypes[place])));
    std::vector<ItemTypeIndex> order = descendingOrder(bulks);
    for (ItemTypeIndex &entry : order)
        entry = m_itemTypes[entry];
    std::ranges::stable_partition(
        order, [&](ItemTypeIndex k) { return m_model.problem().accessClass(m_model.itemTypes()[k].package) != 0; });
    order.insert(order.end(), m_itemTypes.begin() + std::ssize(order), m_itemTypes.end());
    return order;
}

Packing Ranking::complete(PartialPacking partial, const Budget &budget) const
{
    firstFit(m_model, m_itemTypes, m_types, partial, budget);
    return std::move(partial.packing);
}

} // namespace loadwright::knapsack
