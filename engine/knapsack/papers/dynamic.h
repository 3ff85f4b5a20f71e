// `dynamic` (Joksch et al., section 3.3): the most value for every capacity up to the compartment's, in all
// dimensions at once. Exact for one compartment. Time is pieces × cells, with copies in powers of two, and memory is
// one bit for each of those; it refuses a table that passes its limit, and separation.
#pragma once

#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm dynamicAlgorithm();

} // namespace loadwright::knapsack
