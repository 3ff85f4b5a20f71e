#pragma once

#include "engine/binpacking/bounds/fleet_relaxation.h"
#include "engine/search/budget.h"
#include "engine/search/random.h"

namespace loadwright::binpacking {

/// Rounds the LP's solution to whole pieces: each role gets about its share of each item type, and spreads it evenly
/// over its bins. Every piece is assigned, so bins may be overloaded or hold a conflict; each has a repeat of 1. Empty
/// when there are too many bins, a piece has no bin, or the budget expires.
[[nodiscard]] std::optional<Packing> roundToPieces(const Instance &instance, const FleetRelaxation &relaxation,
                                                   const RelaxedFleet &fleet, Random &random, const Budget &budget);

} // namespace loadwright::binpacking
