// Finds room for one more piece in a finished load. It tries the corners beside and on top of every piece,
// from the front and the floor, and lets the checker judge a limited number
// of those that are free. It moves nothing, so it can miss room that a solver would make.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::edit {

/// The free place that breaks the fewest rules. Where there is none, a place on the ground outside the door, from
/// which the planner can drag the piece in.
[[nodiscard]] Box findPlace(const Problem &problem, const Load &load, PackageIndex package);

} // namespace loadwright::edit
