#pragma once

#include "engine/search/run.h"

namespace loadwright {

/// The same pieces, each marked as pinned, with their units and steps numbered.
[[nodiscard]] Plan markedAsPins(const Problem &problem, Plan pinned);

/// Where planning around these pins starts: the valid loads of the plan that they come from, and the pins alone in its
/// other loads. Throws Refusal when the pins break a rule that no further cargo could mend.
[[nodiscard]] Plan startingPlan(const Problem &problem, const Plan &pinned, Plan earlier);

/// Lets a solver for the layout `none` plan around pins, for every goal but replenishment. Each compartment with
/// pinned pieces becomes a type of its own: paid for already, with the capacity that is left, and closed to whatever
/// must travel apart from those pieces.
void solveAroundPins(const Run &run, const std::function<void(const Run &)> &solver);

} // namespace loadwright
