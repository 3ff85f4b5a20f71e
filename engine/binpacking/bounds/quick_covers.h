// Bounds that need no search, as covers: each measure's total; Martello and Toth's L2 (1990) and Fekete and Schepers'
// u(k) (2001), as dual feasible functions; the totals of item types that only some bins admit; and a clique of item
// types that are kept apart. Time O(item types × log item types) a measure.
#pragma once

#include "engine/binpacking/bounds/cover.h"
#include "engine/search/budget.h"

namespace loadwright::binpacking {

/// First one for each dimension, with the sizes as dual values; then as many of the others as the budget allows.
[[nodiscard]] std::vector<Cover> quickCovers(const Instance &instance, const Budget &budget);

} // namespace loadwright::binpacking
