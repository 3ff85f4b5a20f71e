#include "engine/solve/automatic.h"

#include "engine/binpacking/algorithms.h"
#include "engine/finish/finish.h"
#include "engine/knapsack/algorithms.h"
#include "engine/placement/plan_positions.h"
#include "engine/solve/around_pins.h"
#include "engine/solve/supply_by_loading.h"
#include "engine/supply/algorithms.h"
#include "engine/supply/impossible_rows.h"

namespace loadwright {
namespace {

void solveCapacities(const Run &run)
{
    if (run.problem.goal() == Goal::Replenishment)
        solveForSupply(run);
    else if (minimises(run.problem.goal()))
        solveForCost(run);
    else
        solveForValue(run);
}

void dispatch(const Run &run, PlacementMethods methods)
{
    methods.solveCapacities = solveCapacities;
    methods.finishLoad = finishLoad;
    if (!run.problem.hasPositions() && run.pinned.loads.empty()) {
        solveCapacities(run);
    } else if (run.problem.goal() == Goal::Replenishment) {
        supplyWhatCanGo(run, [&](const Run &possible) {
            if (possible.problem.hasPositions())
                offerRelaxedBound(possible, solveCapacities);
            solveSupplyByLoading(possible, [&](const Run &order) { dispatch(order, methods); });
        });
    } else if (run.problem.hasPositions()) {
        planPositions(run, methods);
    } else {
        solveAroundPins(run, solveCapacities);
    }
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
            // The solvers for capacities ask no guards.
            .objection =
                [](const Problem &problem, const Parameters &) {
                    return problem.hasPositions() ? std::nullopt : whyUnhonoured(firstReleaseRules, problem);
                },
            .run = [](const Run &run) { dispatch(run, {}); },
            .keepsPins = true,
            .honours = placementRules(),
            .isFinished = true};
}

Algorithm beamAlgorithm()
{
    constexpr std::int64_t widest = 1'000'000;
    return {.id = "beam",
            .title = "Block beam search",
            .description = "Builds blocks of packages and places them by a beam search that widens while time remains "
                           "(Fanslau and Bortfeldt 2010; Zhu and Lim 2012; Araya, Guerrero and Nuñez 2017).",
            .goals = {allGoals.begin(), allGoals.end()},
            .layouts = {Layout::Floor, Layout::Side, Layout::Space},
            .parameters = {{.name = "max-width",
                            .title = "Widest beam",
                            .description = "The beam widens up to this many partial loads. 0 is a single greedy pass.",
                            .defaultValue = widest,
                            .max = widest}},
            .run = [](const Run &run) { dispatch(run, {false, static_cast<int>(run.parameters.whole("max-width"))}); },
            .keepsPins = true,
            .honours = placementRules(),
            .isFinished = true};
}

Algorithm onePassAlgorithm()
{
    return {.id = "one-pass",
            .title = "Single greedy pass",
            .description = "Fills one vehicle after another with the block of packages that looks best at each "
                           "step, and never goes back. It is the quickest, and shows what searching gains.",
            .goals = {allGoals.begin(), allGoals.end()},
            .layouts = {Layout::Floor, Layout::Side, Layout::Space},
            .run = [](const Run &run) { dispatch(run, {.patterns = false, .searches = false}); },
            .keepsPins = true,
            .honours = placementRules()};
}

} // namespace loadwright
