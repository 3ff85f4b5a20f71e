// `mthm` (Martello and Toth 1990, as Lalami et al. 2012 compare with it): greedy fills; swaps between two
// knapsacks that make room for one more item; and replacing an item by free ones. Indexes find the moves that the
// original finds by trying every pair, so it is near-linear and not quadratic. One measure, and no further rules.
#pragma once

#include "engine/knapsack/papers/multiple_knapsack.h"
#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm mthmAlgorithm();

/// The method alone, without its bound.
void packByMthm(MultipleKnapsack &problem, const Budget &budget);

} // namespace loadwright::knapsack
