#include "engine/placement/fleet/polish.h"

#include "engine/placement/balance/balance.h"
#include "engine/placement/fleet/heavy_low.h"

namespace loadwright::fleet {

void polishPlan(const Run &run, const FleetInstance &instance)
{
    constexpr Seconds leastTime(0.1);
    const Budget budget(std::max(run.budget.remaining(), leastTime),
                        run.incumbent.isProved() ? std::stop_token() : run.budget.token());
    Plan plan = *run.incumbent.best().plan;
    bool changed = putHeavyPiecesLow(instance, plan, budget);
    for (Load &load : plan.loads) {
        if (budget.expired())
            break;
        std::optional<Load> level = levelled(run.problem, load);
        if (level && worstOverweightKg(run.problem, *level) <= worstOverweightKg(run.problem, load)) {
            load = std::move(*level);
            changed = true;
        }
    }
    if (changed)
        run.incumbent.offer(std::move(plan), Incumbent::OnTie::Replace);
}

} // namespace loadwright::fleet
