// The experiment of Joksch et al.
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/engine/cells.h"

namespace loadwright::bench {
namespace {

constexpr Seconds truckLimit{2};

void measureTruck(int packages, const std::string &limits, const std::vector<std::string> &limitsOff)
{
    ProblemData data = generateProblem("one-truck", {{"packages", std::to_string(packages)}}, 1);
    data.settings.limitsOff = limitsOff;
    const Problem problem(std::move(data));
    const Solution best = solve(problem, {.timeLimit = truckLimit});
    const auto cellOf = [&](const Solution &solution) {
        const std::string gap = percentOf(relativeGap(solution.objective(), best.bound.value()), 3) + "%";
        return (solution.status == Status::Optimal ? "proved" : gap) + ", " + milliseconds(solution.elapsed) + " ms";
    };
    std::vector<std::string> row{std::to_string(packages), limits, cellOf(best)};
    for (const char *id : {"milp", "dynamic", "brute-force", "genetic", "greedy"}) {
        const bool refuses = whyNot(*findAlgorithm(id), problem).has_value();
        row.push_back(refuses ? "refuses" : cellOf(solve(problem, {.algorithm = id, .timeLimit = truckLimit})));
    }
    printRow(row);
}

void runOneTruck(const Context & /*context*/)
{
    printHeader({"Packages", "Limits", "`auto`", "`milp`", "`dynamic`", "`brute-force`", "`genetic`", "`greedy`"});
    for (const int packages : {15, 5310, 16'100}) {
        measureTruck(packages, "weight", {"volume"});
        measureTruck(packages, "volume", {"weight"});
        measureTruck(packages, "both", {});
    }
    measureTruck(161'000, "both", {});
}

const Benchmark oneTruck("one-truck",
                         "The three sizes and three variants of Joksch et al., with a limit of 2 s. A cell has the "
                         "gap to `auto`'s bound, unless the plan is proved best, and the time.",
                         runOneTruck);

} // namespace
} // namespace loadwright::bench
