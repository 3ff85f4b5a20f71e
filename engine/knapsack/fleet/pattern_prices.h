// Prices for the pieces, and what follows from them. A packing's total is the Lagrangian bound less three losses,
// none negative: the price of each piece left behind, what each load falls short of its type's best, and the
// gain of each bin left empty. So a better packing uses only loads that lose less than the gap. When those are few,
// they are all listed and an integer program settles the matter (after Baldacci, Christofides and Mingozzi 2008).
#pragma once

#include "engine/knapsack/fleet/best_selection.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

/// All in steps of 1 ÷ scale of the weighted profit.
struct PatternPrices {
    Scaled scale = 1;
    std::vector<Scaled> profits{}; ///< by item type, after its price; the price is negative only for a forced item type
    std::vector<Scaled> mostProfits{}; ///< by type: no load has more of these profits
    Int128 total = 0;

    /// On the weighted profit.
    [[nodiscard]] Scaled bound() const;
};

[[nodiscard]] Int128 totalOf(const CapacityModel &model, const ProfitWeights &weights, const PatternPrices &prices);

/// Offers better packings, and the proof if it finishes. The weights cover the best selection's packing.
void closeGap(const CapacityModel &model, const ProfitWeights &weights, const PatternPrices &prices,
              BestSelection &best, WorkLimit &work);

} // namespace loadwright::knapsack
