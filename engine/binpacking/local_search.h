// Local search for a packing in a fleet that is cheaper than the best one, after Alvim, Ribeiro, Glover and Aloise
// (2004): choose the fleet, force in the pieces of the bins that are given up, and work off the overload. A large
// packing is worked on a few hundred bins at a time. It proves nothing.
#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/strategy.h"
#include "engine/search/random.h"

#include <memory>

namespace loadwright::binpacking {

[[nodiscard]] std::unique_ptr<Strategy> localSearch(CheapestPacking &cheapest, Random random);

} // namespace loadwright::binpacking
