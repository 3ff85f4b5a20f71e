// `brute-force` (Joksch et al., section 3.4): tries every choice of pieces that fits. Exact for one compartment,
// under every rule. Time doubles with each piece, so it refuses more than a few dozen.
#pragma once

#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm bruteForceAlgorithm();

} // namespace loadwright::knapsack
