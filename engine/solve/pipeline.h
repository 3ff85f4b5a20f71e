#pragma once

#include "engine/search/algorithm.h"
#include "engine/search/run.h"
#include "engine/solve/solution.h"

namespace loadwright {

/// The stages that every plan goes through, on the run's one budget: search, finish, check. Throws as solve() does.
[[nodiscard]] Solution runPipeline(const Algorithm &algorithm, const Run &run);

} // namespace loadwright
