#pragma once

#include "engine/solve/solution.h"

namespace loadwright::ui {

/// The checker's verdict on a plan that comes from `before`. It claims no bound.
[[nodiscard]] inline std::shared_ptr<Solution> judgedAgain(const Solution &before, const Problem &problem, Plan plan)
{
    auto after = std::make_shared<Solution>(assess(problem, std::move(plan)));
    after->algorithm = before.algorithm;
    after->elapsed = before.elapsed;
    after->edited = before.edited;
    return after;
}

/// The same for a plan made by hand, which is marked as edited.
[[nodiscard]] inline std::shared_ptr<const Solution> editedSolution(const Solution &before, Plan plan)
{
    const std::shared_ptr<Solution> after = judgedAgain(before, before.problem, std::move(plan));
    after->edited = true;
    return after;
}

} // namespace loadwright::ui
