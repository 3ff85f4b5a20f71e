#include "engine/placement/blocks/evaluator.h"

namespace loadwright::blocks {
namespace {

/// A load that misses its envelope by 1% of the inside size counts for about this many percent less.
constexpr double imbalanceCost = 5;
/// The same for missing it at all.
constexpr double leastImbalanceCost = 0.005;

} // namespace

Outlook Judge::judge(const Packing &packing, std::size_t ticket)
{
    const std::span<const Placement> placements = packing.placements;
    std::size_t balancedCount = placements.size();
    double balancedWorth = packing.worth;
    double score = packing.worth;
    if (m_pass.gauge.isActive()) {
        BalanceGauge::Tally tally = m_pass.gauge.fixedItems();
        double worth = 0;
        double miss = 0;
        balancedCount = 0;
        balancedWorth = 0;
        for (std::size_t p = 0; p < placements.size(); ++p) {
            const Block &block = m_pass.palette.blocks()[placements[p].block];
            m_pass.gauge.add(tally, block, placements[p]);
            worth += block.worth;
            miss = m_pass.gauge.miss(tally);
            if (miss == 0) {
                balancedCount = p + 1;
                balancedWorth = worth;
            }
        }
        if (miss > 0)
            score = std::max(balancedWorth, worth / (1 + leastImbalanceCost + imbalanceCost * miss));
    }
    const std::scoped_lock lock(m_mutex);
    m_best.offer(placements, packing.worth, score, ticket);
    m_balanced.offer(placements.first(balancedCount), balancedWorth, balancedWorth, ticket);
    if (packing.piecesWanted == 0 && balancedCount == placements.size())
        m_doneTicket = std::min(m_doneTicket.load(), ticket);
    return {score, packing.contents};
}

} // namespace loadwright::blocks
