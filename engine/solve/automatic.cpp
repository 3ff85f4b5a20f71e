#include "engine/solve/automatic.h"

#include "engine/binpacking/algorithms.h"
#include "engine/knapsack/algorithms.h"
#include "engine/placement/algorithms.h"
#include "engine/search/run.h"
#include "engine/supply/algorithms.h"

namespace loadwright {
namespace {

void solveAutomatically(const Run &run)
{
    if (run.problem.hasPositions())
        solveWithPositions(run);
    else if (run.problem.goal() == Goal::Replenishment)
        solveForSupply(run);
    else if (minimises(run.problem.goal()))
        solveForCost(run);
    else
        solveForValue(run);
}

} // namespace

Algorithm automaticAlgorithm()
{
    return {.id = "auto",
            .title = "Automatic",
            .description = "The best methods for this problem, combined. It gives a plan at once, improves it, and "
                           "stops when no better one can exist.",
            .goals = {allGoals.begin(), allGoals.end()},
            .layouts = {allLayouts.begin(), allLayouts.end()},
            .run = solveAutomatically,
            .keepsPins = true};
}

} // namespace loadwright
