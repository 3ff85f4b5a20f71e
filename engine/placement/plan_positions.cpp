#include "engine/placement/plan_positions.h"

#include "engine/guards/core/guard_set.h"
#include "engine/placement/fleet/fleet_search.h"
#include "engine/placement/fleet/relaxation.h"
#include "engine/placement/planar/algorithms.h"

#include <algorithm>

namespace loadwright {
namespace {

using fleet::FleetInstance;
using fleet::PartialPlan;

constexpr Seconds timeToRelaxARow(5e-6);

bool hasOneCompartment(const FleetInstance &instance)
{
    return instance.types().size() == 1 && instance.problem().compartment(instance.types().front()).count == 1;
}

/// Runs the pattern methods, and returns the budget that the beam search deserves after them. They ask no guards.
Budget runPatterns(const Run &run, const FleetInstance &instance)
{
    const Problem &problem = run.problem;
    if (problem.layout() == Layout::Space || !hasOneCompartment(instance) || !run.pinned.loads.empty()
        || !(problem.activeRules() - firstReleaseRules).empty())
        return run.budget;
    const bool ample = !instance.anyMustLoad() && std::ranges::all_of(instance.packages(), [&](PackageIndex p) {
        return problem.mostPieces(p) == problem.mostPiecesIn(p, instance.types().front());
    });
    // With as many pieces as could fit, the patterns are the stronger method by far.
    solvePlanar(run.within(run.budget.share(ample ? 0.9 : 0.3)));
    return ample ? run.budget.share(0.1) : run.budget;
}

/// One beam that widens on all threads until the time is up.
void fillForValue(const Run &run, const FleetInstance &instance, int maxBeamWidth)
{
    const PartialPlan partial(run.problem, run.pinned);
    const Load start =
        partial.loads().empty() ? Load{.compartment = instance.types().front()} : partial.loads().front();
    if (start.pinned || run.budget.expired())
        return;
    const auto offer = [&](const Load &load) { run.incumbent.offer({{{start.compartment, start.unit, load.items}}}); };
    FillRequest request{start.compartment, {}, start.items, maxBeamWidth, run.threads, offer, {}, instance.finish()};
    for (const PackageIndex p : instance.packages()) {
        if (partial.waiting(p) > 0)
            request.offers.push_back({p, partial.waiting(p), instance.values()[p]});
    }
    offer(fillCompartment(run.problem, request, run.budget));
}

void improve(const Run &run, const FleetInstance &instance, const PlacementMethods &methods,
             const fleet::FleetOptions &options)
{
    const Run rest = run.within(methods.patterns ? runPatterns(run, instance) : run.budget);
    if (hasOneCompartment(instance) && !instance.anyMustLoad())
        fillForValue(rest, instance, methods.maxBeamWidth);
    else
        fleet::improvePlan(rest, instance, options);
}

} // namespace

RuleSet placementRules() { return firstReleaseRules | guards::GuardSet::rules; }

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
    const FleetInstance instance(run.problem, methods.finishLoad);
    fleet::StackLoader stacks(run.problem);
    fleet::FleetOptions options{methods.patterns ? &stacks : nullptr, methods.maxBeamWidth};
    fleet::offerFirstPlan(run, instance, options.stacks);
    if (!methods.searches)
        return;
    const Run search = run.within(run.budget.slice(run.timeBeforeChecks()));
    options.ideal = offerRelaxedBound(search, methods.solveCapacities);
    if (!search.budget.expired() && !instance.packages().empty())
        improve(search, instance, methods, options);
}

} // namespace loadwright
