#include "ui/document/rechecking.h"

#include "engine/io/project.h"

namespace loadwright::ui {

SolutionPtr rechecked(const Solution &stale, const Problem &problem)
{
    auto solution = std::make_shared<Solution>(assess(problem, io::carriedOver(problem, stale.problem, stale.plan)));
    solution->algorithm = stale.algorithm;
    solution->edited = true;
    return solution;
}

} // namespace loadwright::ui
