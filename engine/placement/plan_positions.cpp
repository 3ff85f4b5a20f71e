#include "engine/placement/plan_positions.h"

#include "engine/placement/fleet/fleet_search.h"
#include "engine/placement/fleet/heavy_low.h"
#include "engine/placement/fleet/polish.h"
#include "engine/placement/fleet/relaxation.h"
#include "engine/placement/planar/algorithms.h"

#include <algorithm>

namespace loadwright {
namespace {

using fleet::Cargo;
using fleet::Draft;

constexpr Seconds timeToRelaxARow(5e-6);
/// Of the time, where heavy pieces may have to be put low afterwards.
constexpr double searchShare = 0.97;

bool hasOneCompartment(const Cargo &cargo)
{
    return cargo.types().size() == 1 && cargo.problem().compartment(cargo.types().front()).count == 1;
}

/// Runs the pattern methods, and returns the budget that the beam search deserves after them.
Budget runPatterns(const Run &run, const Cargo &cargo)
{
    const Problem &problem = run.problem;
    if (problem.layout() == Layout::Space || !hasOneCompartment(cargo) || !run.pinned.loads.empty())
        return run.budget;
    const bool ample = !cargo.anyMustLoad() && std::ranges::all_of(cargo.packages(), [&](PackageIndex p) {
        return problem.mostPieces(p) == problem.mostPiecesIn(p, cargo.types().front());
    });
    // With as many pieces as could fit, the patterns are the stronger method by far.
    solvePlanar(run.within(run.budget.share(ample ? 0.9 : 0.3)));
    return ample ? run.budget.share(0.1) : run.budget;
}

/// One beam that widens on all threads until the time is up.
void fillForValue(const Run &run, const Cargo &cargo, int maxBeamWidth)
{
    const Draft draft(run.problem, run.pinned);
    const Load start = draft.loads().empty() ? Load{.compartment = cargo.types().front()} : draft.loads().front();
    if (start.pinned || run.budget.expired())
        return;
    const auto offer = [&](const Load &load) { run.incumbent.offer({{{start.compartment, start.unit, load.items}}}); };
    FillRequest request{start.compartment, {}, start.items, maxBeamWidth, run.threads, offer};
    for (const PackageIndex p : cargo.packages()) {
        if (draft.waiting(p) > 0)
            request.offers.push_back({p, draft.waiting(p), cargo.values()[p]});
    }
    offer(fillCompartment(run.problem, request, run.budget));
}

void improve(const Run &run, const Cargo &cargo, const PlacementMethods &methods, const fleet::SearchOptions &options)
{
    const Run rest = run.within(methods.patterns ? runPatterns(run, cargo) : run.budget);
    if (hasOneCompartment(cargo) && !cargo.anyMustLoad())
        fillForValue(rest, cargo, methods.maxBeamWidth);
    else
        fleet::improvePlan(rest, cargo, options);
}

} // namespace

std::optional<Score> offerRelaxedBound(const Run &run, const std::function<void(const Run &)> &solveCapacities)
{
    // Making that problem cannot be cut short, so a large one is made only while there is time.
    const Seconds toMake = timeToRelaxARow * run.problem.packages().size();
    if (run.budget.stopped() || toMake > std::max(run.budget.remaining(), Seconds(0.15)))
        return std::nullopt;
    const std::optional<Problem> relaxed = fleet::withoutPositions(run.problem);
    if (!relaxed)
        return std::nullopt;
    // A bound on value is seldom reached with positions, so it gets less time than one on cost.
    const Seconds time = run.budget.remaining() * (minimises(relaxed->goal()) ? 0.04 : 0.004);
    Incumbent incumbent(*relaxed, run.budget.token());
    solveCapacities({*relaxed, incumbent, Budget(std::clamp(time, Seconds(0.005), Seconds(1)), incumbent.token()),
                     run.threads, run.seed});
    const Progress best = incumbent.best();
    if (best.bound && (incumbent.isFull() || !incumbent.isProved()))
        run.incumbent.offerBound(*best.bound);
    return incumbent.isProved() ? std::optional(best.score) : std::nullopt;
}

void planPositions(const Run &run, const PlacementMethods &methods)
{
    const Cargo cargo(run.problem);
    fleet::StackLoader stacks(run.problem);
    fleet::SearchOptions options{methods.patterns ? &stacks : nullptr, methods.maxBeamWidth};
    // The search's last plan is checked twice after it ends: by the incumbent, and as the result.
    const Seconds forChecks = 2 * fleet::offerFirstPlan(run, cargo, options.stacks);
    if (!methods.searches)
        return;
    const Run checked = run.within(run.budget.slice(run.budget.remaining() - forChecks));
    const Run search = checked.within(checked.budget.share(fleet::mayBeTopHeavy(cargo) ? searchShare : 1));
    options.ideal = offerRelaxedBound(search, methods.solveCapacities);
    if (!search.budget.expired() && !cargo.packages().empty())
        improve(search, cargo, methods, options);
    fleet::polishPlan(checked, cargo);
}

} // namespace loadwright
