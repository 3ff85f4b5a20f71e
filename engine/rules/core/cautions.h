#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// Problem::warnings: input that is valid but has no effect, so that a plan could look safer than it is.
[[nodiscard]] std::vector<std::string> findCautions(const Problem &problem);

} // namespace loadwright
