#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// This folder's entries in the catalogue.
[[nodiscard]] std::vector<Algorithm> knapsackAlgorithms();

/// `auto` for `most-value` and `net-value` with the layout `none`.
void solveForValue(const Run &run);

} // namespace loadwright
