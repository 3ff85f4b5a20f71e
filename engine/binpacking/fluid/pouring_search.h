// Chooses the fleet first, and packs it second. The cheapest whole fleet into which the pieces could be poured is a
// bound. The pieces are dealt into it as they were poured, and swapped until no bin is overloaded. Where that fails,
// dearer fleets with some room to spare are tried.
#pragma once

#include "engine/binpacking/fluid/fluid.h"
#include "engine/binpacking/strategy.h"

namespace loadwright::binpacking {

/// The fluid is that of the cheapest packing's instance.
[[nodiscard]] std::unique_ptr<Strategy> pouringSearch(CheapestPacking &cheapest, Fluid fluid, Random random);

} // namespace loadwright::binpacking
