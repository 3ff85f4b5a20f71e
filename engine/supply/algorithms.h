#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// This folder's entries in the catalogue.
[[nodiscard]] std::vector<Algorithm> supplyAlgorithms();

/// `auto` for `replenishment` with the layout `none`.
void solveForSupply(const Run &run);

} // namespace loadwright
