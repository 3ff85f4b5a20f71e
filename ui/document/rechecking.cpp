#include "ui/document/rechecking.h"

#include "engine/io/project/project.h"

namespace loadwright::ui {
namespace {

SolutionPtr markedAsEdited(const std::shared_ptr<Solution> &solution)
{
    solution->edited = true;
    return solution;
}

} // namespace

std::shared_ptr<Solution> judgedAgain(const Solution &before, const Problem &problem, Plan plan)
{
    auto after = std::make_shared<Solution>(assess(problem, std::move(plan)));
    after->algorithm = before.algorithm;
    after->elapsed = before.elapsed;
    after->edited = before.edited;
    return after;
}

SolutionPtr editedSolution(const Solution &before, Plan plan)
{
    return markedAsEdited(judgedAgain(before, before.problem, std::move(plan)));
}

SolutionPtr rechecked(const Solution &stale, const Problem &problem)
{
    return markedAsEdited(judgedAgain(stale, problem, io::carriedOver(problem, stale.problem, stale.plan)));
}

} // namespace loadwright::ui
