#include "engine/model/text.h"
#include "engine/solve/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/problems.h"

namespace loadwright::bench {
namespace {

using namespace test;

Problem exportOrder(Count kinds, Count cartons)
{
    Random random(1);
    Compartment container = hold("40HC", mm(12032, 2352, 2698), unlimited);
    container.maxWeight = kg(26460);
    container.doorHeight = mm(2585);
    ProblemData data{{}, {container}};
    for (Count kind = 0; kind < kinds; ++kind) {
        const Extent size = mm(10 * random.between(30, 79), 10 * random.between(25, 59), 10 * random.between(20, 49));
        data.packages.push_back(carton("", size, random.between(3, 20), cartons / kinds));
    }
    return Problem(std::move(data));
}

void measure(Count kinds, Count cartons)
{
    resetPeakMemory();
    const Problem problem = exportOrder(kinds, cartons);
    std::optional<Progress> first;
    const Solution solution = solve(problem, {.timeLimit = Seconds(10)}, [&](const Progress &progress) {
        if (!first && progress.score.isComplete())
            first = progress;
    });
    printRow({std::to_string(cartons), std::to_string(kinds), first ? formatNumber(first->elapsed.count()) : "none",
              first ? formatNumber(first->score.objective.toDouble()) : "",
              formatNumber(solution.objective().toDouble()),
              solution.bound ? formatNumber(solution.bound->toDouble()) : "", formatNumber(solution.elapsed.count(), 2),
              formatNumber(peakMegabytes(), 0)});
}

const Benchmark fleet("fleet",
                      "Cartons into the fewest 40 ft high-cube containers, fully supported, with a limit of 10 s.",
                      [](const Context &) {
                          printHeader({"Cartons", "Kinds", "First plan (s)", "Containers at first", "At the end",
                                       "Bound", "Time (s)", "Peak (MB)"});
                          for (const auto &[kinds, cartons] : {std::pair(20, 1'000),
                                                               {1'000, 1'000},
                                                               {200, 2'000},
                                                               {200, 20'000},
                                                               {20'000, 20'000},
                                                               {200, 200'000},
                                                               {200'000, 200'000}})
                              measure(kinds, cartons);
                      });

} // namespace
} // namespace loadwright::bench
