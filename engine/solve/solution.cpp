#include "engine/solve/solution.h"

#include "engine/check/check.h"
#include "engine/secure/secure.h"

namespace loadwright {

std::string_view nameOf(Status status)
{
    constexpr std::array names{"optimal", "feasible", "partial", "invalid"};
    return names.at(static_cast<std::size_t>(status));
}

Solution assess(const Problem &problem, Plan plan)
{
    Solution solution{.problem = problem, .plan = std::move(plan), .warnings = problem.warnings()};
    solution.report = check(problem, solution.plan);
    solution.left = explainLeftovers(problem, solution.plan);
    for (std::size_t load = 0; problem.hasPositions() && load < solution.plan.loads.size(); ++load)
        solution.securing.push_back(securingOf(problem, solution.plan.loads[load]));
    if (!solution.report.isSafe())
        solution.status = Status::Invalid;
    else if (!solution.report.score.isComplete())
        solution.status = Status::Partial;
    return solution;
}

} // namespace loadwright
