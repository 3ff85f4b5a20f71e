// Shares a selection out over the bins, by filling each in turn as tightly as it can be filled (Pisinger 1999). The
// large pieces go first, which keeps the small ones to close later gaps. One dimension without rules is closed by
// word-parallel subset sum; otherwise by a knapsack on a sample of the pieces. When all of the surrogate's selection
// goes in, the packing is optimal.
#pragma once

#include "engine/knapsack/fleet/surrogate.h"
#include "engine/knapsack/ranking.h"
#include "engine/search/random.h"

namespace loadwright::knapsack {

/// What does not go in stays in the unpacked pieces, with the pieces that were not selected.
[[nodiscard]] PartialPacking splitOverBins(const CapacityModel &model, const Ranking &ranking,
                                           const Surrogate &selection, WorkLimit &work, Random &random);

/// What a piece earns a bin that is to be filled tightly: its share of the room, and a little more when it is large,
/// required or restricted by a rule, as such pieces are hard to place later. A full room earns about 2^38.
[[nodiscard]] Scaled tightFillProfit(const CapacityModel &model, ItemTypeIndex itemType, double shareOfRoom);

} // namespace loadwright::knapsack
