// Exact branch and bound for small problems under every rule. It decides, item type by item type, how many pieces go
// into each bin, and orders packings by Profit itself, so it also proves plans that leave required pieces behind.
// Bounds are Dantzig's on the room that is still usable. Exponential: it is for a few dozen pieces.
#pragma once

#include "engine/knapsack/fleet/best_selection.h"
#include "engine/knapsack/ranking.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

/// Offers what it finds, and the proof if it finishes. Does nothing on a problem with many item types or bins.
void searchTree(const CapacityModel &model, const Ranking &ranking, BestSelection &best, WorkLimit &work);

} // namespace loadwright::knapsack
