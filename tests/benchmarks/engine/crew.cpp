#include "engine/check/check.h"
#include "engine/model/text.h"
#include "engine/solve/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/orders.h"

namespace loadwright::bench {
namespace {

void measureFinishing(const std::string &name, const ProblemData &data)
{
    const Problem problem(data);
    Progress found;
    const Solution solution = solve(problem, {.threads = 1}, [&](const Progress &progress) {
        if (!found.plan || isBetter(problem.goal(), progress.score, found.score))
            found = progress;
    });
    const Handling before = check(problem, *found.plan).handling.value();
    const Handling after = solution.report.handling.value();
    const auto change = [&](Count Handling::*measure) {
        return std::to_string(before.*measure) + " → " + std::to_string(after.*measure);
    };
    printRow({name, std::to_string(solution.report.piecesLoaded), std::to_string(solution.plan.loads.size()),
              change(&Handling::toppling), change(&Handling::outOfReach), change(&Handling::adrift),
              change(&Handling::heavyStacked),
              formatNumber(before.fetchesPerRow(), 1) + " → " + formatNumber(after.fetchesPerRow(), 1),
              formatNumber(solution.elapsed.count(), 2)});
}

const Benchmark crew("crew", "Ordinary orders before and after finishing, by `auto` on one thread with a limit of 5 s.",
                     [](const Context &) {
                         printHeader({"Order", "Pieces", "Vehicles", "Toppling", "Out of reach", "Adrift",
                                      "Heavy and stacked", "Fetches", "Whole run (s)"});
                         measureFinishing("Pallets for 3 stops", test::palletOrder(11, 3, 1));
                         measureFinishing("Pallets for 4 stops", test::palletOrder(30, 4, 1));
                         measureFinishing("Cartons, 10 packages", test::cartonOrder(10, 600, 0.6, 1));
                         measureFinishing("Cartons, 20 packages", test::cartonOrder(20, 2000, 0.7, 1));
                         measureFinishing("Cartons, 25 packages", test::cartonOrder(25, 2000, 1.4, 1));
                         measureFinishing("Cartons, 100 packages", test::cartonOrder(100, 1000, 0.6, 1));
                     });

} // namespace
} // namespace loadwright::bench
