// Finds room for one more piece in a finished load. The checker judges a limited number of PlaceFinder's places, so
// every rule counts. It moves nothing, so it can miss room that a solver would make.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::edit {

/// The free place that breaks the fewest rules. Where there is none, a place on the ground outside the door, from
/// which the planner can drag the piece in.
[[nodiscard]] Box findPlace(const Problem &problem, const Load &load, PackageIndex package);

} // namespace loadwright::edit
