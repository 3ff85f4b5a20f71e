// One pass of the beam search BSG (Araya and Riff 2014). Each load in the beam is extended by its best few blocks;
// each of those is completed greedily and scored by the result; the best that end differently form the next beam.
// A pass costs about width² greedy completions for each block of a load. Threads do not change its result.
#pragma once

#include "engine/placement/blocks/balance_estimate.h"
#include "engine/placement/blocks/packer.h"

namespace loadwright::blocks {

/// A load as blocks, each after those that it stands on.
struct PartialLoad {
    std::vector<Placement> placements{};
    double profit = 0;
    double score = -1; ///< its profit, less something for imbalance
};

struct PassResult {
    PartialLoad best{};       ///< by score
    PartialLoad balanced{};   ///< the most profit that needs no more than sliding; empty when that is `best`
    bool isExhaustive = true; ///< a wider beam would try nothing more
};

struct Pass {
    const FillInstance &instance;
    const RankedBlocks &ranked;
    const BalanceEstimate &balance;
    BuildStrategy strategy;
    std::vector<std::int32_t> quantities; ///< by type
    int threads = 1;

    /// Completes the empty load once. It makes at least so many moves, whatever the budget.
    [[nodiscard]] PassResult greedy(const Budget &budget, std::size_t leastMoves) const;
    /// Ends early once everything is on board and balanced.
    [[nodiscard]] PassResult beam(int width, const Budget &budget) const;
};

} // namespace loadwright::blocks
