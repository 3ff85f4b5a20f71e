#include "engine/placement/plan_positions.h"

#include "engine/placement/fleet/fleet_search.h"
#include "engine/placement/fleet/relaxation.h"
#include "engine/placement/planar/algorithms.h"

#include <algorithm>

namespace loadwright {
namespace {

using fleet::Cargo;
using fleet::Draft;

bool hasOneCompartment(const Cargo &cargo)
{
    return cargo.types().size() == 1 && cargo.problem().compartment(cargo.types().front()).count == 1;
}

/// Runs the pattern methods, and returns the budget that the beam search deserves after them.
Budget runPatterns(const Run &run, const Cargo &cargo)
{
    const Problem &problem = run.problem;
    if (problem.layout() == Layout::Space || problem.goal() != Goal::MostValue || !run.pinned.loads.empty())
        return run.budget;
    const bool ample = std::all_of(cargo.packages().begin(), cargo.packages().end(), [&](PackageIndex p) {
        return problem.mostPieces(p) == problem.mostPiecesIn(p, cargo.types().front());
    });
    // With as many pieces as could fit, the patterns are the stronger method by far.
    solvePlanar(run.within(run.budget.share(ample ? 0.9 : 0.3)));
    return ample ? run.budget.share(0.1) : run.budget;
}

/// One beam that widens on all threads until the time is up.
void fillForValue(const Run &run, const Cargo &cargo, int maxBeamWidth, const Budget &budget)
{
    const Draft draft(run.problem, run.pinned);
    const Load start = draft.loads().empty() ? Load{.compartment = cargo.types().front()} : draft.loads().front();
    if (start.pinned || budget.expired())
        return;
    const auto offer = [&](const Load &load) { run.keeper.offer({{{start.compartment, start.unit, load.items}}}); };
    FillRequest request{start.compartment, {}, start.items, maxBeamWidth, run.threads, offer};
    for (const PackageIndex p : cargo.packages()) {
        if (draft.waiting(p) > 0)
            request.offers.push_back({p, draft.waiting(p), cargo.values()[p]});
    }
    offer(fillCompartment(run.problem, request, budget));
}

} // namespace

std::optional<Score> offerRelaxedBound(const Run &run, const std::function<void(const Run &)> &solveCapacities)
{
    const std::optional<Problem> relaxed = run.budget.stopped() ? std::nullopt : fleet::withoutPositions(run.problem);
    if (!relaxed)
        return std::nullopt;
    // A bound on value is seldom reached with positions, so it gets less time than one on cost.
    const Seconds time = run.budget.remaining() * (minimises(relaxed->goal()) ? 0.04 : 0.004);
    Keeper keeper(*relaxed, run.budget.token());
    solveCapacities({*relaxed, keeper, Budget(std::clamp(time, Seconds(0.005), Seconds(1)), keeper.token()),
                     run.threads, run.seed});
    const Progress best = keeper.best();
    if (best.bound && (keeper.isFull() || !keeper.isProved()))
        run.keeper.offerBound(*best.bound);
    return keeper.isProved() ? std::optional(best.score) : std::nullopt;
}

void planPositions(const Run &run, const PlacementMethods &methods)
{
    const Cargo cargo(run.problem);
    fleet::StackLoader stacks(run.problem);
    fleet::SearchOptions options{methods.patterns ? &stacks : nullptr, methods.maxBeamWidth};
    fleet::offerFirstPlan(run, cargo, options.stacks);
    if (!methods.searches)
        return;
    options.ideal = offerRelaxedBound(run, methods.solveCapacities);
    if (run.budget.expired() || cargo.packages().empty())
        return;

    if (hasOneCompartment(cargo) && !cargo.anyMustLoad()) {
        fillForValue(run, cargo, methods.maxBeamWidth, methods.patterns ? runPatterns(run, cargo) : run.budget);
        return;
    }
    fleet::improvePlan(run, cargo, options);
}

} // namespace loadwright
