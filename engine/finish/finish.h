// What a loader expects though no rule asks for it. It never costs a piece or a vehicle.
#pragma once

#include "engine/search/run.h"

namespace loadwright {

/// For FillRequest::finish: nothing floats, and each stack has its heavy pieces low.
void finishLoad(const Problem &problem, Load &load, std::size_t fixed, bool mayFloat);

/// Whether the cargo has pieces that should not stand on others of it.
[[nodiscard]] bool mayBeTopHeavy(const Problem &problem);

/// What a search may use of the budget, so that finishPlan() has time after it.
[[nodiscard]] Budget beforeFinishing(const Problem &problem, const Budget &budget);

/// Replaces the incumbent's plan by one whose Score is no worse: in the smaller vehicles, with heavy pieces low and the
/// two sides about even, and tidied. It also runs after a proof, and for a moment past the deadline.
void finishPlan(const Run &run);

} // namespace loadwright
