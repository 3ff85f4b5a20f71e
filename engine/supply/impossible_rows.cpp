#include "engine/supply/impossible_rows.h"

namespace loadwright {

void supplyWhatCanGo(const Run &run, const std::function<void(const Run &)> &method)
{
    const Problem &problem = run.problem;
    std::vector<PackageIndex> impossible;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        if (problem.package(p).demand > Rate() && problem.mostPieces(p) == 0)
            impossible.push_back(p);
    }
    if (impossible.empty())
        return method(run);
    run.incumbent.warn("No piece of '" + problem.package(impossible[0]).id
                       + "' can be loaded, so it runs out at once.");

    ProblemData data = problem.data();
    data.settings.goal = Goal::Replenishment;
    for (const PackageIndex p : impossible)
        data.packages[p].demand.reset();
    std::optional<Problem> rest;
    try {
        rest.emplace(std::move(data));
    } catch (const InvalidProblem &) {
        return method(run); // no demand is left, or nothing limits the others
    }
    Incumbent incumbent(
        *rest, run.budget.token(),
        [&](const Progress &progress) { run.incumbent.offer(*progress.plan, Incumbent::OnTie::Replace); },
        *run.incumbent.best().plan);
    method(
        {*rest, incumbent, run.budget.withToken(incumbent.token()), run.threads, run.seed, run.parameters, run.pinned});
    run.incumbent.offerBound({});
}

} // namespace loadwright
