#pragma once

#include "engine/search/incumbent.h"
#include "engine/search/parameters.h"
#include "engine/search/random.h"

namespace loadwright {

/// All that an algorithm is given. It offers plans and bounds to the incumbent, and returns when it has no more to try
/// or the budget expires. It may throw Refusal before it starts on something too large.
struct Run {
    const Problem &problem;
    Incumbent &incumbent;
    Budget budget; ///< carries the incumbent's token
    int threads = 1;
    Seed seed = 1;
    Parameters parameters{};
    Plan pinned{}; ///< to be kept as it is; empty unless the algorithm `keepsPins`

    /// The last plan is checked twice after the work ends: by the incumbent, and as the result.
    [[nodiscard]] Seconds timeBeforeChecks() const { return budget.remaining() - 2 * incumbent.latestCheck(); }

    [[nodiscard]] Run within(Budget other) const
    {
        Run run = *this;
        run.budget = std::move(other);
        return run;
    }
};

} // namespace loadwright
