// Replenishment for any layout, and around pins. It bisects on the time: for each, the pieces that last so long are
// an order to be loaded in full, which any solver for `least-cost` can try. A try that fails within its share of the
// budget proves nothing, so the search then goes round again with longer tries.
#pragma once

#include "engine/search/run.h"

namespace loadwright {

/// Starts from the incumbent's bound, where it has one.
void solveSupplyByLoading(const Run &run, const std::function<void(const Run &)> &solveLeastCost);

} // namespace loadwright
