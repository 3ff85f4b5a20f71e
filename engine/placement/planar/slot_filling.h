// The recursions take any number of copies and know nothing of capacities, so their tiles are only slots. This puts
// the pieces that there are into them.
#pragma once

#include "engine/placement/planar/flat_problem.h"

namespace loadwright::planar {

/// Gives each tile a piece of the same outline, or drops it, so that quantities, capacities and separation are kept.
/// Pieces that must go come first, then those of most profit, or of most profit for the capacity that they use.
/// Later stops take the slots at the front and below. A pattern that needs none of this is returned as it is.
[[nodiscard]] Pattern fillSlots(const FlatProblem &flat, const Pattern &slots);

} // namespace loadwright::planar
