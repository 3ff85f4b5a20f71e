#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// This folder's entries in the catalogue.
[[nodiscard]] std::vector<Algorithm> placementAlgorithms();

/// `auto` for every layout with positions.
void solveWithPositions(const Run &run);

} // namespace loadwright
