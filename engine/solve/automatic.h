#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// `auto`: hands each goal and layout to the solvers made for it.
[[nodiscard]] Algorithm automaticAlgorithm();
/// `beam`: the block-building beam search alone, for any goal with positions.
[[nodiscard]] Algorithm beamAlgorithm();
[[nodiscard]] Algorithm onePassAlgorithm();

} // namespace loadwright
