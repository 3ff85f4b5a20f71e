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
    run.keeper.warn("No piece of '" + problem.package(impossible[0]).id + "' can be loaded, so it runs out at once.");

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
    Keeper keeper(
        *rest, run.budget.token(),
        [&](const Progress &progress) { run.keeper.offer(*progress.plan, Keeper::OnTie::Replace); }, run.pinned);
    method({*rest, keeper, run.budget.withToken(keeper.token()), run.threads, run.seed, run.parameters, run.pinned});
    run.keeper.offerBound({});
}

} // namespace loadwright
