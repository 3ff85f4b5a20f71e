// `greedy` (Joksch et al., section 3.1): sorts the packages, and loads each that still fits. Required packages sort
// first. Near-linear, under every rule; it proves nothing.
#pragma once

#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm greedyAlgorithm();

} // namespace loadwright::knapsack
