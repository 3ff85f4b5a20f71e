#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// `auto`: hands each goal and layout to the solver made for it.
[[nodiscard]] Algorithm automaticAlgorithm();

} // namespace loadwright
