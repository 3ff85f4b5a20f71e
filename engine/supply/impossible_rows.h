#pragma once

#include "engine/search/run.h"

namespace loadwright {

/// Runs a method for `replenishment`.
/// A row of which no piece can go makes every plan last no time at all. The other rows are then still supplied for
/// as long as they can be, as if it had no demand.
void supplyWhatCanGo(const Run &run, const std::function<void(const Run &)> &method);

} // namespace loadwright
