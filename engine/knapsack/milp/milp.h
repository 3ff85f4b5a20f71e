// `milp`: the papers' integer programs on GLPK, for every goal and rule of the layout `none`. It starts from a first
// fit. Replenishment adds equations 2, 4 and 6 of Song et al. (2021). Where required pieces may not all go, it first
// maximises their value, then their number, and only then the goal. Exponential; it refuses a large model.
#pragma once

#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm milpAlgorithm();

} // namespace loadwright::knapsack
