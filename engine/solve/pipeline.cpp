#include "engine/solve/pipeline.h"

#include "engine/finish/finish.h"

namespace loadwright {
namespace {

/// An algorithm that breaks down after it has found a plan leaves that plan, with a warning.
void searchAndFinish(const Algorithm &algorithm, const Run &run)
{
    std::string cause;
    try {
        algorithm.run(algorithm.isFinished ? run.within(beforeFinishing(run.problem, run.budget)) : run);
        if (algorithm.isFinished)
            finishPlan(run);
        return;
    } catch (const Refusal &) {
        throw;
    } catch (const std::bad_alloc &) {
        cause = "it ran out of memory";
    } catch (const std::exception &error) {
        cause = error.what();
    }
    if (run.incumbent.best().plan->loads.empty())
        throw SolverFailure(algorithm.id + " failed: " + cause);
    run.incumbent.warn(algorithm.id + " stopped early, as " + cause + ". The plan is its best until then.");
}

Solution checkBestPlan(const Run &run)
{
    const Progress best = run.incumbent.best();
    Solution solution = assess(run.problem, *best.plan);
    if (solution.status == Status::Invalid)
        throw Refusal("no load was found that completes the pinned pieces. "
                      + solution.report.violations.front().message);
    // With pins, the proof and the bound hold only among the plans that keep them.
    if (solution.status == Status::Feasible && run.pinned.loads.empty()) {
        solution.bound = best.bound;
        solution.status = run.incumbent.isProved() ? Status::Optimal : Status::Feasible;
    }
    std::ranges::move(run.incumbent.warnings(), std::back_inserter(solution.warnings));
    return solution;
}

} // namespace

Solution runPipeline(const Algorithm &algorithm, const Run &run)
{
    searchAndFinish(algorithm, run);
    Solution solution = checkBestPlan(run);
    solution.algorithm = algorithm.id;
    return solution;
}

} // namespace loadwright
