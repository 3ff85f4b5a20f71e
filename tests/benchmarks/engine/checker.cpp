#include "engine/check/check.h"
#include "engine/model/text.h"
#include "engine/solve/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/problems.h"

namespace loadwright::bench {
namespace {

using namespace test;

/// Small cartons of 50 kinds, with every rule on, in one hold that takes them all.
Problem fullHold(Count pieces)
{
    Random random(1);
    ProblemData data{{}, {hold("hold", mm(pieces * 3 / 2, 2400, 2600))}};
    for (int kind = 0; kind < 50; ++kind) {
        Package package =
            carton("", mm(10 * random.between(15, 30), 10 * random.between(12, 25), 10 * random.between(10, 20)), 1,
                   pieces / 50);
        package.maxLoad = kg(200);
        package.maxPressure = Pressure::whole(5000);
        package.stop = 1 + kind % 3;
        data.packages.push_back(std::move(package));
    }
    data.compartments[0].size.x = *data.compartments[0].size.x * 3 / 2;
    data.compartments[0].envelope.z.max = Percent::whole(60);
    return Problem(std::move(data));
}

const Benchmark
    checker("checker",
            "The whole checker on one compartment of cartons, with stops, carried load and pressure; the best of five.",
            [](const Context &) {
                printHeader({"Pieces", "Time (ms)", "Violations"});
                for (const Count pieces : {2'000, 20'000, 200'000}) {
                    const Solution solution =
                        solve(fullHold(pieces),
                              {.algorithm = "beam", .parameters = {{"max-width", "0"}}, .timeLimit = Seconds(20)});
                    Seconds best = Seconds::max();
                    Report report;
                    for (int repeat = 0; repeat < 5; ++repeat)
                        best = std::min(best, timeOf([&] { report = check(solution.problem, solution.plan); }));
                    printRow({std::to_string(report.piecesLoaded), formatNumber(1000 * best.count(), 1),
                              std::to_string(report.violations.size())});
                }
            });

} // namespace
} // namespace loadwright::bench
