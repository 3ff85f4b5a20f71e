#include "engine/solve/solve.h"

#include "engine/finish/finish.h"
#include "engine/model/text.h"
#include "engine/platform/processor.h"
#include "engine/search/run.h"
#include "engine/solve/around_pins.h"
#include "engine/solve/catalogue.h"

namespace loadwright {
namespace {

const Algorithm &chooseAlgorithm(const Problem &problem, const SolveOptions &options)
{
    const Algorithm *algorithm = findAlgorithm(options.algorithm);
    if (algorithm == nullptr) {
        std::vector<std::string> ids;
        for (const Algorithm &known : catalogue())
            ids.push_back(known.id);
        throw Refusal("there is no algorithm '" + options.algorithm + "'; there are " + joined(ids));
    }
    if (const std::optional<std::string> reason = whyNot(*algorithm, problem, options.parameters))
        throw Refusal(algorithm->id + " does not apply: " + *reason);
    if (!options.pinned.loads.empty() && !algorithm->keepsPins)
        throw Refusal(algorithm->id + " does not apply: it cannot plan around pinned pieces");
    return *algorithm;
}

/// A solver that breaks down after it has found a plan leaves that plan, with a warning.
void runGuarded(const Algorithm &algorithm, const Run &run)
{
    std::string cause;
    try {
        const bool finishes = algorithm.isFinished && run.problem.hasPositions();
        // Putting heavy pieces low takes a little of the time.
        algorithm.run(finishes && mayBeTopHeavy(run.problem) ? run.within(run.budget.share(0.97)) : run);
        if (finishes)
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

} // namespace

Solution solve(const Problem &problem, const SolveOptions &options, const Observer &observer)
{
    const Clock::time_point start = Clock::now();
    if (!(options.timeLimit >= Seconds(0)) || options.threads < 0)
        throw Refusal("the time limit and the number of threads cannot be negative");
    const Algorithm &algorithm = chooseAlgorithm(problem, options);
    const Budget budget(options.timeLimit);
    const Plan pinned = markedAsPins(problem, options.pinned);

    Incumbent incumbent(problem, options.cancel, observer, startingPlan(problem, pinned, options.earlier));
    runGuarded(algorithm, {.problem = problem,
                           .incumbent = incumbent,
                           .budget = budget.withToken(incumbent.token()),
                           .threads = options.threads == 0 ? availableThreads() : options.threads,
                           .seed = options.seed,
                           .parameters = Parameters(algorithm.parameters, options.parameters),
                           .pinned = pinned});

    const Progress best = incumbent.best();
    Solution solution = assess(problem, *best.plan);
    if (solution.status == Status::Invalid)
        throw Refusal("no load was found that completes the pinned pieces. "
                      + solution.report.violations.front().message);
    if (solution.status == Status::Feasible) {
        solution.bound = best.bound;
        solution.status = incumbent.isProved() ? Status::Optimal : Status::Feasible;
    }
    if (!pinned.loads.empty()) {
        // The proof and the bound hold only among the plans that keep the pins.
        solution.status = solution.status == Status::Optimal ? Status::Feasible : solution.status;
        solution.bound.reset();
    }
    solution.algorithm = algorithm.id;
    solution.cancelled = options.cancel.stop_requested() && !incumbent.isProved();
    for (std::string &warning : incumbent.warnings())
        solution.warnings.push_back(std::move(warning));
    solution.elapsed = Clock::now() - start;
    return solution;
}

} // namespace loadwright
