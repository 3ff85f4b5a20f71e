#include "engine/model/text.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"

namespace loadwright::bench {
namespace {

constexpr int songInstances = 20;
constexpr int instancesForMilp = 3;
constexpr std::array gurobiMilliseconds{"48", "66", "52", "500", "627"};

Problem songProblem(int size, int number)
{
    return Problem(generateProblem("replenishment", {{"size", std::to_string(size)}}, static_cast<Seed>(number)));
}

/// The mean gap to the optima, and the mean time.
std::string supplyBaseline(const char *algorithm, int size, const std::vector<double> &optima, int count)
{
    double gap = 0;
    Seconds time{};
    for (int number = 0; number < count; ++number) {
        const Solution solution = solve(songProblem(size, number), {.algorithm = algorithm, .timeLimit = Seconds(1)});
        gap += 1 - solution.objective().toDouble() / optima[number];
        time += solution.elapsed;
    }
    return formatNumber(100 * gap / count, 2) + "% in " + formatNumber(1000 * time.count() / count, 2) + " ms";
}

void runReplenishment(const Context & /*context*/)
{
    printHeader({"Size", "Rows", "`auto` proved", "Mean ms", "Worst ms", "Song's Gurobi ms", "`partial-dp`",
                 "`greedy-supply`", "`fair-supply`", "`milp`, 1 s"});
    for (const int size : {1, 2, 3, 4, 5, 16}) {
        std::vector<double> optima;
        int proved = 0;
        Seconds total{};
        Seconds worst{};
        for (int number = 0; number < songInstances; ++number) {
            const Solution solution = solve(songProblem(size, number), {.timeLimit = Seconds(1)});
            optima.push_back(solution.objective().toDouble());
            proved += solution.status == Status::Optimal ? 1 : 0;
            total += solution.elapsed;
            worst = std::max(worst, solution.elapsed);
        }
        printRow({std::to_string(size), std::to_string(6 * size * size),
                  std::to_string(proved) + " of " + std::to_string(songInstances),
                  formatNumber(1000 * total.count() / songInstances, 2), formatNumber(1000 * worst.count(), 2),
                  size <= 5 ? gurobiMilliseconds.at(size - 1) : "",
                  supplyBaseline("partial-dp", size, optima, songInstances),
                  supplyBaseline("greedy-supply", size, optima, songInstances),
                  supplyBaseline("fair-supply", size, optima, songInstances),
                  supplyBaseline("milp", size, optima, instancesForMilp)});
    }
}

const Benchmark replenishment("replenishment", "The five sizes of Song et al., and one with ten times the rows",
                              runReplenishment);

} // namespace
} // namespace loadwright::bench
