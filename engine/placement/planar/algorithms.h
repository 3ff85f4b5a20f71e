#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// This folder's entries in the catalogue.
[[nodiscard]] std::vector<Algorithm> planarAlgorithms();

/// `auto`'s pattern methods for `floor` and `side`: a single compartment, with no pins.
void solvePlanar(const Run &run);

} // namespace loadwright
