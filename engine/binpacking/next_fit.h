// The last resort when the time runs out before any packing is complete: next fit (Johnson 1974), which keeps one bin
// open and looks at each item type once.
#pragma once

#include "engine/binpacking/greedy.h"

namespace loadwright::binpacking {

/// Keeps the bins of `start`, and packs the other pieces into further ones, the most bulk for the money first.
[[nodiscard]] GreedyPacking finishByNextFit(const Instance &instance, Packing start);

} // namespace loadwright::binpacking
