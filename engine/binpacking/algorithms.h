#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// This folder's entries in the catalogue.
[[nodiscard]] std::vector<Algorithm> binPackingAlgorithms();

/// `auto` for `least-cost` and `least-waste` with the layout `none`.
void solveForCost(const Run &run);

} // namespace loadwright
