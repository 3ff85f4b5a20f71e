#include "engine/finish/finish.h"

#include "engine/finish/passes.h"
#include "engine/finish/tidy.h"

namespace loadwright {

void finishLoad(const Problem &problem, Load &load, std::size_t fixed, bool mayFloat)
{
    if (problem.layout() == Layout::Floor)
        return;
    if (mayFloat)
        finish::settle(problem, load, fixed);
    finish::sortStacks(problem, load, fixed);
}

Budget beforeFinishing(const Problem &problem, const Budget &budget)
{
    if (!problem.hasPositions())
        return budget;
    // Where the goal is to load the most and only the room limits that, either all goes in early or the load is full.
    const bool mayLeaveRoom =
        minimises(problem.goal())
        || std::ranges::any_of(problem.compartments(), [](const auto &row) { return row.maxWeight.has_value(); });
    // A very large order needs all its time to be loaded at all.
    constexpr Count mostPiecesWaitedFor = 50'000;
    Count pieces = 0;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p)
        pieces += problem.mostPieces(p);
    const Seconds toTidy =
        mayLeaveRoom && pieces <= mostPiecesWaitedFor ? std::min(0.18 * budget.remaining(), Seconds(0.9)) : Seconds(0);
    const Seconds toLower = mayBeTopHeavy(problem) ? 0.03 * budget.remaining() : Seconds(0);
    return budget.slice(budget.remaining() - toTidy - toLower);
}

void finishPlan(const Run &run)
{
    constexpr Seconds leastTime(0.1);
    // A changed plan is checked once more, which takes long for a very large one.
    const bool hasTimeToTidy = run.timeBeforeChecks() > run.incumbent.latestCheck();
    const Budget budget(std::max(run.timeBeforeChecks(), leastTime), run.incumbent.cancelToken());
    const std::shared_ptr<const Plan> found = run.incumbent.best().plan;
    Plan plan = *found;
    finish::takeSmallerVehicles(run.problem, plan, budget.share(0.3));
    if (run.problem.hasPositions()) {
        if (mayBeTopHeavy(run.problem))
            finish::putHeavyPiecesLow(run.problem, plan, budget.slice(std::max(0.3 * budget.remaining(), leastTime)));
        for (std::size_t load = 0; load < plan.loads.size() && !budget.expired(); ++load)
            finish::levelSides(run.problem, plan.loads[load]);
        if (hasTimeToTidy)
            tidyLoads(run.problem, plan.loads, budget, run.seed);
    }
    if (plan != *found)
        run.incumbent.offer(std::move(plan), Incumbent::OnTie::Replace);
}

} // namespace loadwright
