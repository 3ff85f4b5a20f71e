// `rch`, the recursive core heuristic of Lalami et al. (2012): from the smallest knapsack up, each is filled
// greedily or else by a subset sum on the items around its split item, and the last by an exact knapsack on those.
// Near-linear. One measure, and no further rules.
#pragma once

#include "engine/knapsack/papers/multiple_knapsack.h"
#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm rchAlgorithm();

struct RchOptions {
    std::size_t coreSize = 0;   ///< 0: twice the square root of the number of items
    bool ordersByWeight = true; ///< each half of a core; otherwise by efficiency
};

/// The method alone, without its bound.
void packByRch(MultipleKnapsack &problem, const RchOptions &options, const Budget &budget);

} // namespace loadwright::knapsack
