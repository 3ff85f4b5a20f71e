#include "engine/finish/finish.h"

#include "engine/finish/passes.h"

namespace loadwright {

void finishLoad(const Problem &problem, Load &load, std::size_t fixed, bool mayFloat)
{
    if (problem.layout() == Layout::Floor)
        return;
    if (mayFloat)
        finish::settle(problem, load, fixed);
    finish::sortStacks(problem, load, fixed);
}

void finishPlan(const Run &run)
{
    constexpr Seconds leastTime(0.1);
    const Budget budget(std::max(run.timeBeforeChecks(), leastTime),
                        run.incumbent.isProved() ? std::stop_token() : run.budget.token());
    const std::shared_ptr<const Plan> found = run.incumbent.best().plan;
    Plan plan = *found;
    if (mayBeTopHeavy(run.problem))
        finish::putHeavyPiecesLow(run.problem, plan, budget);
    for (std::size_t load = 0; load < plan.loads.size() && !budget.expired(); ++load)
        finish::levelSides(run.problem, plan.loads[load]);
    if (plan != *found)
        run.incumbent.offer(std::move(plan), Incumbent::OnTie::Replace);
}

} // namespace loadwright
