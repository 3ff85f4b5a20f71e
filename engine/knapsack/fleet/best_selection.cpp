#include "engine/knapsack/fleet/best_selection.h"

#include "engine/search/residual_capacity.h"

#include <cassert>

namespace loadwright::knapsack {

BestSelection::BestSelection(const CapacityModel &model, const Run &run)
    : m_model(model)
    , m_incumbent(run.incumbent)
    , m_required(requiredProfit(model))
    , m_search(run.budget)
{}

void BestSelection::offer(Packing packing)
{
    assert(std::ranges::none_of(packing, [&](const Bin &bin) { return isOverfull(residualIn(m_model, bin)); }));
    const Profit profit = profitOf(m_model, packing);
    const std::scoped_lock lock(m_mutex);
    if (profit < m_profit
        || (profit > m_profit && m_incumbent.offer(m_model.toPlan(packing)) == Incumbent::Verdict::Unsafe))
        return;
    m_packing = std::move(packing);
    m_profit = profit;
    publishBound();
}

void BestSelection::offerBound(const ProfitWeights &weights, Scaled bound)
{
    const std::scoped_lock lock(m_mutex);
    if (weights.forcesRequired())
        m_fullBound = std::min(bound, m_fullBound.value_or(bound));
    else if (weights.isFaithful() && (!m_anyBound || bound < m_anyBound->second))
        m_anyBound = {weights, bound};
    publishBound();
}

void BestSelection::publishBound()
{
    const bool full = m_profit.hasSameRequired(m_required);
    assert(!full || !m_fullBound || m_profit.net <= *m_fullBound);
    assert(!m_anyBound || m_anyBound->first.total(m_profit) <= m_anyBound->second);
    // Where no full packing exists, its bound can be too far below zero for an Objective.
    if (m_fullBound && m_model.isExact() && (full || *m_fullBound >= 0))
        m_incumbent.offerBound(m_model.toObjective(*m_fullBound));
    if ((full && m_fullBound && m_profit.net >= *m_fullBound)
        || (m_anyBound && m_anyBound->first.total(m_profit) >= m_anyBound->second))
        settle();
}

void BestSelection::prove()
{
    const std::scoped_lock lock(m_mutex);
    settle();
}

void BestSelection::settle()
{
    if (m_model.isExact() && !m_incumbent.isProved())
        m_incumbent.prove(m_model.toScore(m_packing));
    m_search.stop();
}

Packing BestSelection::packing() const
{
    const std::scoped_lock lock(m_mutex);
    return m_packing;
}

Profit BestSelection::profit() const
{
    const std::scoped_lock lock(m_mutex);
    return m_profit;
}

std::optional<Scaled> BestSelection::gap() const
{
    const std::scoped_lock lock(m_mutex);
    if (!m_fullBound || !m_profit.hasSameRequired(m_required))
        return std::nullopt;
    return *m_fullBound - m_profit.net;
}

} // namespace loadwright::knapsack
