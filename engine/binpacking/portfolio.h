// The search for the cheapest packing: a greedy packing and quick bounds at once, then the fleet relaxation, the
// pattern LP with diving, local search, bin completion and further greedy passes side by side, until the bound meets
// the packing.
#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/search/random.h"

namespace loadwright::binpacking {

/// Takes a few milliseconds on a small problem, and settles most. Returns the first greedy packing where that leaves
/// pieces over, and otherwise nothing. The deadline does not cut that packing short, though a stop does.
Packing startSearch(CheapestPacking &cheapest, Seed seed);

/// Goes on from there until the cheapest packing is settled or its budget expires. It also gives up when `patience`
/// expires and there is still no packing.
void finishSearch(CheapestPacking &cheapest, int threads, Seed seed, const Budget &patience = Budget(Seconds::max()));

} // namespace loadwright::binpacking
