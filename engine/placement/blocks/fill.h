// Fills one compartment by block-building beam search, under any layout with positions.
#pragma once

#include "engine/model/plan.h"
#include "engine/search/budget.h"

#include <functional>

namespace loadwright {

/// Pieces that may be loaded.
struct Offer {
    PackageIndex package = 0;
    Count quantity = 0; ///< finite
    double profit = 0;  ///< of one piece, positive; only the ratios between offers matter
};

/// Improves a valid load, but for its first `fixed` items. Where it `mayFloat`, pieces may hang in the air.
using FinishLoad = void (*)(const Problem &, Load &, std::size_t fixed, bool mayFloat);

struct FillRequest {
    CompartmentIndex compartment = 0;
    std::vector<Offer> offers{}; ///< they may conflict with each other or not fit; the search sorts that out
    std::vector<Item> fixed{};   ///< already on board, to be built around and on; not counted in the offers
    /// 0 is one greedy pass, which is finished even when the budget has expired. The beam widens up to this.
    int maxBeamWidth = std::numeric_limits<int>::max();
    int threads = 1;
    /// Called with each better load, one call at a time. May be unset.
    std::function<void(const Load &)> onBetter{};
    /// When set, heavy pieces are loaded first, and none is built over one that it outweighs by more.
    std::optional<double> mostOverweightKg{};
    FinishLoad finish = nullptr; ///< for each load that is kept
};

/// The load of most profit that was found, fixed items first. It passes checkLoad(), balance and axles included, unless
/// the fixed items alone fail it. Returns as soon as every offer is on board, or a wider beam can find nothing new.
[[nodiscard]] Load fillCompartment(const Problem &problem, const FillRequest &request, const Budget &budget);

} // namespace loadwright
