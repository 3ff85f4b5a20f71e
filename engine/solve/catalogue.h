#pragma once

#include "engine/search/algorithm.h"

namespace loadwright {

/// Every algorithm, `auto` first.
[[nodiscard]] const std::vector<Algorithm> &catalogue();
/// Null for an unknown id.
[[nodiscard]] const Algorithm *findAlgorithm(std::string_view id);

} // namespace loadwright
