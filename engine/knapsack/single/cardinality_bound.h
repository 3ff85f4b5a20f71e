// The bound of Martello and Toth (1997) for values that follow size. Only so many pieces fit, and it takes so many
// to beat the best selection known; where Dantzig's fractional selection breaks either limit, the limit is priced
// into every piece, and the best whole price is found by bisection. About 60 sorts at worst.
#pragma once

#include "engine/knapsack/single/efficiency.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

/// No selection of these pieces, which are sorted by efficiency, has more profit. It is at least `known`.
[[nodiscard]] Scaled cardinalityBound(std::span<const Piece> sorted, Scaled capacity, Scaled known, WorkLimit &work);

} // namespace loadwright::knapsack
