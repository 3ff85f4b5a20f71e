#pragma once

#include "engine/search/parameters.h"
#include "engine/search/progress.h"
#include "engine/search/random.h"
#include "engine/solve/solution.h"

namespace loadwright {

struct SolveOptions {
    std::string algorithm = "auto";
    ParameterTexts parameters{};
    Seconds timeLimit{5};
    int threads = 0; ///< 0: all
    Seed seed = 1;
    Plan pinned{};            ///< kept as it is, with the rest planned around it; see pinnedPart()
    std::stop_token cancel{}; ///< stopping it returns the best plan so far, and is no error
    /// The plan that `pinned` is the pinned part of. Planning around the pins starts from its valid loads, so the
    /// result is never worse than a valid one. It is not used without pins, nor when its pins are other ones.
    Plan earlier{};
};

/// Runs one algorithm of the catalogue. The plan has passed the checker. Throws Refusal when the algorithm is unknown
/// or does not apply, or the pinned pieces break a rule; and SolverFailure when it breaks down before it has a plan.
[[nodiscard]] Solution solve(const Problem &problem, const SolveOptions &options = {}, const Observer &observer = {});

} // namespace loadwright
