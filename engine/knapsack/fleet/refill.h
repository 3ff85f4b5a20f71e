// Large neighbourhood search. A move takes pieces out of one to four bins, adds a few from the unpacked pieces, and
// refills the bins by knapsacks: either each for value, or all but the last as tightly as they go, which gathers their
// slack in the last. A move costs the same however large the problem is, and is repeated on all bins that are alike.
#pragma once

#include "engine/knapsack/ranking.h"
#include "engine/search/random.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

/// The best packing met on a walk from the partial packing's, and the latest of equals. A move that loses `tolerance`
/// of value is taken about one time in three.
[[nodiscard]] Packing refill(const CapacityModel &model, const Ranking &ranking, PartialPacking partial,
                             double tolerance, WorkLimit &work, Random &random);

/// The same without losses, with the bins and the unpacked pieces dealt out to threads and put together again.
[[nodiscard]] Packing refillInParts(const CapacityModel &model, const Ranking &ranking, PartialPacking partial,
                                    int threads, const WorkLimit &each, Random &random);

} // namespace loadwright::knapsack
