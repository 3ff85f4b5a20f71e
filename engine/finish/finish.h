// What a loader expects though no rule asks for it. It never costs a piece or a vehicle.
#pragma once

#include "engine/search/run.h"

namespace loadwright {

/// For FillRequest::finish: nothing floats, and each stack has its heavy pieces low.
void finishLoad(const Problem &problem, Load &load, std::size_t fixed, bool mayFloat);

/// Whether the cargo has pieces that should not stand on others of it, which takes finishPlan() some time to mend.
[[nodiscard]] bool mayBeTopHeavy(const Problem &problem);

/// Replaces the incumbent's plan by one of the same Score, with heavy pieces low and the two sides about even. It also
/// runs after a proof, and for a moment past the deadline.
void finishPlan(const Run &run);

} // namespace loadwright
