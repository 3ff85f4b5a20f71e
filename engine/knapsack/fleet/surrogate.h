// The surrogate relaxation of Martello and Toth (1980): all bins as one knapsack of their summed capacity. A bin
// that costs something enters as an item that buys its cost back by giving up its capacity. Pieces that only some
// bins allow get dimensions of their own, with those bins' capacity. For a single bin it is the problem itself.
#pragma once

#include "engine/knapsack/profit.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

struct Surrogate {
    std::vector<Count> chosen; ///< pieces, by item type
    std::vector<Count> opened; ///< bins, by type
    Scaled bound = 0;          ///< on the weighted profit
    bool isSolved = false;     ///< more work would change nothing
};

/// Empty when the pieces that the weights force do not fit even so.
[[nodiscard]] std::optional<Surrogate> solveSurrogate(const CapacityModel &model, const ProfitWeights &weights,
                                                      WorkLimit &work);

} // namespace loadwright::knapsack
