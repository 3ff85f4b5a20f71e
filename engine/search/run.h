#pragma once

#include "engine/search/keeper.h"
#include "engine/search/parameters.h"
#include "engine/search/random.h"

namespace loadwright {

/// All that an algorithm is given. It offers plans and bounds to the keeper, and returns when it has no more to try
/// or the budget expires. It may throw Refusal before it starts on something too large.
struct Run {
    const Problem &problem;
    Keeper &keeper;
    Budget budget; ///< carries the keeper's token
    int threads = 1;
    Seed seed = 1;
    Parameters parameters{};
    Plan pinned{}; ///< to be kept as it is; empty unless the algorithm `keepsPins`

    [[nodiscard]] Run within(Budget other) const
    {
        Run run = *this;
        run.budget = std::move(other);
        return run;
    }
};

} // namespace loadwright
