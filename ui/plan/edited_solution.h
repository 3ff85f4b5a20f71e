#pragma once

#include "engine/solve/solution.h"

namespace loadwright::ui {

/// The checker's verdict on a plan made by hand from `before`. It is marked as edited, and claims no bound.
[[nodiscard]] inline std::shared_ptr<const Solution> editedSolution(const Solution &before, Plan plan)
{
    auto after = std::make_shared<Solution>(assess(before.problem, std::move(plan)));
    after->algorithm = before.algorithm;
    after->elapsed = before.elapsed;
    after->edited = true;
    return after;
}

} // namespace loadwright::ui
