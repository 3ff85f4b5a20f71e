// Chooses the fleet first, and packs it second. The cheapest whole fleet of the LP relaxation is a
// bound. Its solution is rounded to whole pieces, and swapped until no bin is overloaded. Where that fails,
// dearer fleets with some room to spare are tried.
#pragma once

#include "engine/binpacking/bounds/fleet_relaxation.h"
#include "engine/binpacking/strategy.h"

namespace loadwright::binpacking {

/// The relaxation is that of the cheapest packing's instance.
[[nodiscard]] std::unique_ptr<Strategy> roundingSearch(CheapestPacking &cheapest, FleetRelaxation relaxation,
                                                       Random random);

} // namespace loadwright::binpacking
