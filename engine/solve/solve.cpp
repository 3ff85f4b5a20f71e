#include "engine/solve/solve.h"

#include "engine/model/text.h"
#include "engine/platform/processor.h"
#include "engine/solve/around_pins.h"
#include "engine/solve/catalogue.h"
#include "engine/solve/pipeline.h"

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
    Solution solution = runPipeline(algorithm, {.problem = problem,
                                                .incumbent = incumbent,
                                                .budget = budget.withToken(incumbent.token()),
                                                .threads = options.threads == 0 ? availableThreads() : options.threads,
                                                .seed = options.seed,
                                                .parameters = Parameters(algorithm.parameters, options.parameters),
                                                .pinned = pinned});
    solution.cancelled = options.cancel.stop_requested() && !incumbent.isProved();
    solution.elapsed = Clock::now() - start;
    return solution;
}

} // namespace loadwright
