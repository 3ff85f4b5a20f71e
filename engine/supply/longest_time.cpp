// `auto` for `replenishment`. The needs of a time grow with it, so the longest time is found by bisection over the
// candidates; whether a time's needs go into the compartments is a bin-packing problem. Exact. It takes about
// log(candidates) packings, of which only the last few are tight.
#include "engine/supply/algorithms.h"

#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/portfolio.h"
#include "engine/binpacking/shortfall.h"
#include "engine/supply/demands.h"
#include "engine/supply/impossible_rows.h"

#include <algorithm>
#include <cassert>

namespace loadwright::supply {
namespace {

using namespace binpacking;

/// Of the time left: for a probe that is not the last, and for the two steps when required pieces may not all go.
constexpr double shareForProbe = 0.2;
constexpr double shareForRequired = 0.5;

enum class ProbeResult : std::uint8_t { Packed, Impossible, Unknown };
enum class ProbeDepth : std::uint8_t { Quick, Full };

/// Offers the packing, or else the part that a greedy pass loads.
ProbeResult probe(const Run &run, const Demands &demands, const Objective &time, ProbeDepth depth)
{
    const CapacityModel &model = demands.model();
    Instance instance(model, demands.needs(time));
    instance.ignoreCosts();
    CheapestPacking cheapest(instance, run.budget, publishTo(run.incumbent, instance, Bounds::Keep));
    const Packing part = startSearch(cheapest, run.seed);
    if (depth == ProbeDepth::Full)
        finishSearch(cheapest, run.threads, run.seed);
    if (cheapest.hasPacking())
        return ProbeResult::Packed;
    // Where no plan lasts any time at all, a part load is still of more use than none.
    if (run.incumbent.best().score.objective == Objective())
        run.incumbent.offer(model.toPlan(instance.toModel(part)), Incumbent::OnTie::Replace);
    return cheapest.isSettled() ? ProbeResult::Impossible : ProbeResult::Unknown;
}

/// Seeks a time beyond the incumbent's: first with quick probes alone, and then in full among the times that those left
/// open. True when it is proved that there is no longer time than the incumbent has in the end.
bool bisect(const Run &run, const Demands &demands, Bounds bounds)
{
    const auto reached = [&] { return run.incumbent.best().score.objective; };
    if (reached() == Objective() && demands.longestByQuantity() > Objective())
        probe(run, demands, demands.candidateAfter({}), ProbeDepth::Quick);
    Objective bound = demands.longestByCapacity(run.budget.share(shareForProbe));
    Objective ceiling = bound; // the times above it have been tried in vain, or ruled out
    ProbeDepth depth = ProbeDepth::Quick;
    for (bool first = true;; first = false) {
        if (bounds == Bounds::Offer && demands.model().isExact())
            run.incumbent.offerBound(bound);
        const Objective low = reached();
        assert(bounds == Bounds::Keep || !demands.model().isExact() || low <= bound);
        if (low >= bound || run.budget.expired())
            return low >= bound;
        const bool isLastTry = low >= ceiling && depth == ProbeDepth::Full;
        if (low >= ceiling) {
            ceiling = isLastTry ? demands.candidateAfter(low) : bound;
            depth = ProbeDepth::Full;
        }
        // The bound itself is most often the answer.
        const Objective time = first ? bound : demands.candidateBetween(low, ceiling);
        const bool takesAll = depth == ProbeDepth::Quick || isLastTry || demands.candidateAfter(low) == bound;
        const ProbeResult answer =
            probe(takesAll ? run : run.within(run.budget.share(shareForProbe)), demands, time, depth);
        if (answer == ProbeResult::Packed && reached() < time)
            throw SolverFailure("a packing for replenishment did not pass the checker");
        if (answer != ProbeResult::Packed)
            ceiling = demands.candidateBefore(time);
        if (answer == ProbeResult::Impossible)
            bound = ceiling;
    }
}

/// Loads the most value of the required pieces, and then makes the rest last as long as it can.
bool supplyAroundShortfall(const Run &run, Demands &demands)
{
    const LoadedPieces selection = loadMostValue(run.within(run.budget.share(shareForRequired)), demands.model());
    demands.settleFor(selection.pieces);
    if (!bisect(run, demands, Bounds::Keep) || !selection.proved)
        return false;
    const auto others = equalSelections(demands.model(), selection.pieces);
    return others && std::ranges::all_of(*others, [&](const std::vector<Count> &pieces) {
               demands.settleFor(pieces);
               return bisect(run, demands, Bounds::Keep);
           });
}

void findLongestTime(const Run &run)
{
    Demands demands(run.problem);
    const bool requiredGo =
        probe(run.within(run.budget.share(shareForRequired)), demands, {}, ProbeDepth::Full) == ProbeResult::Packed;
    const bool proved = requiredGo ? bisect(run, demands, Bounds::Offer) : supplyAroundShortfall(run, demands);
    if (proved && demands.model().isExact())
        run.incumbent.prove(run.incumbent.best().score);
}

} // namespace
} // namespace loadwright::supply

void loadwright::solveForSupply(const Run &run) { supplyWhatCanGo(run, supply::findLongestTime); }
