// The checker's verdict on a plan that no solver made as it stands. Such a solution claims no bound.
#pragma once

#include "ui/document/document.h"

namespace loadwright::ui {

/// A plan that comes from `before`, judged for `problem`.
[[nodiscard]] std::shared_ptr<Solution> judgedAgain(const Solution &before, const Problem &problem, Plan plan);

/// A plan made by hand from `before`, which is marked as edited.
[[nodiscard]] SolutionPtr editedSolution(const Solution &before, Plan plan);

/// A stale solution's plan, with every piece where it is, judged for the present problem and marked as edited.
/// Throws Refusal when the problem lacks one of its rows or needs other positions.
[[nodiscard]] SolutionPtr rechecked(const Solution &stale, const Problem &problem);

} // namespace loadwright::ui
