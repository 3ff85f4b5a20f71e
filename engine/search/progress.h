#pragma once

#include "engine/model/score.h"
#include "engine/search/budget.h"

#include <functional>

namespace loadwright {

/// The state of a run, each time its plan or its bound improves.
struct Progress {
    std::shared_ptr<const Plan> plan{}; ///< checked and safe; never null
    Score score{};
    std::optional<Objective> bound{};
    Seconds elapsed{};
};

/// Called on a solver's thread, one call at a time. It should return quickly.
using Observer = std::function<void(const Progress &)>;

} // namespace loadwright
