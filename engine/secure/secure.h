#pragma once

#include "engine/model/plan.h"
#include "engine/model/securing.h"

namespace loadwright {

/// By EN 12195-1 and the CTU Code, for a load with positions. It moves nothing.
[[nodiscard]] Securing securingOf(const Problem &problem, const Load &load);

} // namespace loadwright
