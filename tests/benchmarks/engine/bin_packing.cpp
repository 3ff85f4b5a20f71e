#include "engine/model/text.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"

#include <fstream>
#include <map>

namespace loadwright::bench {
namespace {

constexpr Seconds packingLimit{10};
constexpr Seconds baselineLimit{0.2};

struct PackingCase {
    Problem problem;
    std::optional<double> optimum{}; ///< where it is published
};

using Sets = std::map<std::string, std::vector<PackingCase>>;

/// A file has the number of items, the capacity and the weights. The set is the name without its number.
Sets publicSets(const std::filesystem::path &folder)
{
    Sets sets;
    std::ifstream optima(folder / "optima.txt");
    std::string name;
    for (double optimum = 0; optima >> name >> optimum;) {
        std::ifstream file(folder / (name + ".txt"));
        std::int64_t count = 0;
        std::int64_t capacity = 0;
        file >> count >> capacity;
        ProblemData data{.compartments = {{.count = unlimited, .maxWeight = Mass::whole(capacity)}}};
        for (std::int64_t weight = 0; file >> weight;)
            data.packages.push_back({.weight = Mass::whole(weight)});
        const std::size_t end =
            name.starts_with("Falkenauer") ? name.find('_') + 2 : std::min(name.find('_'), name.size() - 1);
        sets[name.substr(0, end)].push_back({Problem(std::move(data)), optimum});
    }
    return sets;
}

Sets generatedSets()
{
    const std::map<std::string, ParameterTexts> kinds{
        {"uniform, 1,000 items", {{"items", "1000"}, {"capacity", "150"}, {"smallest", "14"}, {"largest", "67"}}},
        {"uniform, 10,000 items", {{"items", "10000"}, {"capacity", "150"}, {"smallest", "14"}, {"largest", "67"}}},
        {"cut with no room to spare, 200 items",
         {{"items", "200"}, {"capacity", "1000"}, {"draw", "cut"}, {"fill", "100"}}},
        {"cut in 4 measures, 40 items", {{"items", "40"}, {"capacity", "1000"}, {"draw", "cut"}, {"measures", "4"}}}};
    Sets sets;
    for (const auto &[title, parameters] : kinds) {
        for (Seed seed = 1; seed <= 5; ++seed)
            sets[title].push_back({Problem(generateProblem("bin-packing", parameters, seed))});
    }
    return sets;
}

bool baselineReaches(const char *algorithm, const Problem &problem, double optimum)
{
    try {
        const Solution solution = solve(problem, {.algorithm = algorithm, .timeLimit = baselineLimit});
        return solution.status != Status::Partial && solution.objective().toDouble() <= optimum;
    } catch (const Refusal &) {
        return false;
    }
}

void measureSet(const std::string &title, const std::vector<PackingCase> &cases)
{
    int reached = 0;
    int proved = 0;
    int byEilon = 0;
    int byMilp = 0;
    Seconds total{};
    Seconds worst{};
    for (const PackingCase &one : cases) {
        Score last;
        Seconds found{};
        const Solution solution = solve(one.problem, {.timeLimit = packingLimit}, [&](const Progress &progress) {
            found = progress.score == last ? found : progress.elapsed;
            last = progress.score;
        });
        const double optimum = one.optimum.value_or(solution.bound.value_or(Objective()).toDouble());
        reached += solution.objective().toDouble() <= optimum ? 1 : 0;
        proved += solution.status == Status::Optimal ? 1 : 0;
        total += found;
        worst = std::max(worst, found);
        byEilon += baselineReaches("eilon", one.problem, optimum) ? 1 : 0;
        byMilp += baselineReaches("milp", one.problem, optimum) ? 1 : 0;
    }
    printRow({title, std::to_string(cases.size()), std::to_string(reached), std::to_string(proved),
              formatNumber(total.count() / static_cast<double>(cases.size())), formatNumber(worst.count()),
              std::to_string(byEilon), std::to_string(byMilp)});
}

void runBinPacking(const Context &context)
{
    printHeader({"Set", "Instances", "`auto` optimal, 10 s", "Proved", "Mean s to its plan", "Worst s",
                 "`eilon` optimal, 0.2 s", "`milp` optimal, 0.2 s"});
    for (const auto &[title, cases] : context.data ? publicSets(*context.data / "bin-packing") : generatedSets())
        measureSet(title, cases);
}

const Benchmark binPacking("bin-packing", "The fewest bins, on the BPPLIB instances or else on generated ones",
                           runBinPacking);

} // namespace
} // namespace loadwright::bench
