// Plans loads again as a loader would build them, and keeps what the checker passes and measures as no worse.
#pragma once

#include "engine/model/plan.h"
#include "engine/search/budget.h"
#include "engine/search/random.h"

namespace loadwright {

/// For loads with positions. The same pieces stay on board, though they may change loads; pinned pieces and loads stay
/// as they are. A load that breaks a rule is replaced by any that does not. The work is limited as well as the time, so
/// the result is repeatable.
void tidyLoads(const Problem &problem, std::span<Load> loads, const Budget &budget, Seed seed = 1);

} // namespace loadwright
