#include "engine/placement/blocks/evaluator.h"

namespace loadwright::blocks {
namespace {

/// A load that misses its envelope by 1% of the inside size counts for about this many percent less.
constexpr double imbalanceCost = 5;
/// The same for missing it at all.
constexpr double leastImbalanceCost = 0.005;

} // namespace

RolloutScore Evaluator::evaluate(const PackingState &packing, std::size_t ticket)
{
    const std::span<const Placement> placements = packing.placements;
    std::size_t balancedCount = placements.size();
    double balancedProfit = packing.profit;
    double score = packing.profit;
    if (m_pass.balance.isActive()) {
        BalanceEstimate::Moments moments = m_pass.balance.fixedItems();
        double profit = 0;
        double miss = 0;
        balancedCount = 0;
        balancedProfit = 0;
        for (std::size_t p = 0; p < placements.size(); ++p) {
            const Block &block = m_pass.ranked.blocks()[placements[p].block];
            m_pass.balance.add(moments, block, placements[p]);
            profit += block.profit;
            miss = m_pass.balance.miss(moments);
            if (miss == 0) {
                balancedCount = p + 1;
                balancedProfit = profit;
            }
        }
        if (miss > 0)
            score = std::max(balancedProfit, profit / (1 + leastImbalanceCost + imbalanceCost * miss));
    }
    const std::scoped_lock lock(m_mutex);
    m_best.offer(placements, packing.profit, score, ticket);
    m_balanced.offer(placements.first(balancedCount), balancedProfit, balancedProfit, ticket);
    if (packing.piecesWanted == 0 && balancedCount == placements.size())
        m_doneTicket = std::min(m_doneTicket.load(), ticket);
    return {score, packing.contents};
}

} // namespace loadwright::blocks
