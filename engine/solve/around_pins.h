#pragma once

#include "engine/search/run.h"

namespace loadwright {

/// Lets a solver for the layout `none` plan around pins, for every goal but replenishment. Each compartment with
/// pinned pieces becomes a type of its own: paid for already, with the capacity that is left, and closed to whatever
/// must travel apart from those pieces.
void solveAroundPins(const Run &run, const std::function<void(const Run &)> &solver);

} // namespace loadwright
