// The experiments of Lalami et al. (2012) and of Joksch et al.
#include "engine/knapsack/papers/mthm.h"
#include "engine/knapsack/papers/rch.h"
#include "engine/model/text.h"
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"

#include <array>

namespace loadwright::bench::knapsacks {
namespace {

constexpr std::array correlations{"uncorrelated", "weak", "strong"};
constexpr std::array knapsackCounts{2, 10, 100};
constexpr std::array itemCounts{5000, 10'000, 50'000, 100'000};
constexpr Seed instancesPerCell = 10;

struct Published {
    double mthmSeconds;
    double mthmGap; ///< percent
    double rchSeconds;
    double rchGap;
};

/// Tables 1 to 3 of Lalami et al., by correlation, knapsacks and items.
constexpr std::array<Published, 36> published{{
    {0.1438, 0.00063, 0.0064, 0.00005}, {0.5751, 0.00023, 0.0079, 0.00002}, {14.546, 0.00002, 0.0157, 0.00000},
    {58.530, 0.00001, 0.0220, 0.00000}, {0.1766, 0.00204, 0.0110, 0.00020}, {0.6842, 0.00065, 0.0125, 0.00011},
    {17.116, 0.00006, 0.0265, 0.00001}, {69.091, 0.00003, 0.0359, 0.00000}, {0.1860, 0.02493, 0.0657, 0.00193},
    {0.7341, 0.00722, 0.0828, 0.00058}, {18.016, 0.00051, 0.0359, 0.00008}, {71.758, 0.00016, 0.2704, 0.00003},
    {0.1139, 0.00067, 0.0093, 0.00000}, {0.4530, 0.00025, 0.0108, 0.00000}, {11.359, 0.00002, 0.0157, 0.00000},
    {42.371, 0.00000, 0.0154, 0.00000}, {0.1375, 0.00541, 0.0157, 0.00072}, {0.5422, 0.00174, 0.0078, 0.00008},
    {13.568, 0.00012, 0.0375, 0.00000}, {54.250, 0.00005, 0.0420, 0.00000}, {0.1453, 0.09919, 0.0766, 0.00072},
    {0.5658, 0.03841, 0.0888, 0.00016}, {13.879, 0.00301, 0.2092, 0.00001}, {55.446, 0.00088, 0.3219, 0.00000},
    {0.1609, 0.00000, 0.1095, 0.00000}, {0.6625, 0.00000, 0.2079, 0.00000}, {15.995, 0.00000, 1.0127, 0.00000},
    {65.911, 0.00000, 2.0140, 0.00000}, {0.1919, 0.00173, 0.1235, 0.00087}, {0.7626, 0.00250, 0.2267, 0.00171},
    {19.185, 0.00023, 1.0533, 0.00021}, {76.602, 0.00010, 2.0406, 0.00003}, {0.2030, 0.18344, 0.7330, 0.04310},
    {0.8143, 0.07015, 1.3720, 0.00457}, {20.109, 0.00306, 1.8797, 0.00025}, {80.058, 0.00096, 2.8470, 0.00013},
}};

ProblemData multipleKnapsack(const char *correlation, int sackCount, int items, Seed seed)
{
    return generateProblem(
        "multiple-knapsack",
        {{"correlation", correlation}, {"knapsacks", std::to_string(sackCount)}, {"items", std::to_string(items)}},
        seed);
}

std::string milliseconds(double seconds) { return formatNumber(seconds * 1000, 1); }

struct Mean {
    double seconds = 0;
    double gap = 0; ///< percent

    void add(Seconds time, const Objective &objective, const Objective &bound)
    {
        seconds += time.count() / instancesPerCell;
        gap += 100 * relativeGap(objective, bound) / instancesPerCell;
    }
};

/// Times a heuristic as the paper does, from the items to the packing. Sorting counts.
template <class Method>
void measure(const CapacityModel &model, const Objective &bound, Mean &mean, Method method)
{
    Packing packing;
    const Seconds time = timeOf([&] {
        knapsack::MultipleKnapsack problem(model);
        method(problem, Budget(Seconds(60)));
        packing = problem.packing();
    });
    mean.add(time, scoreOf(model.problem(), model.toPlan(packing)).objective, bound);
}

void printCell(const char *correlation, int sackCount, int items, const Published &paper)
{
    Mean mthm;
    Mean rch;
    Mean best;
    int proved = 0;
    for (Seed seed = 1; seed <= instancesPerCell; ++seed) {
        const Problem problem(multipleKnapsack(correlation, sackCount, items, seed));
        const Solution solution = solve(problem, {.threads = 1});
        const Objective bound = solution.bound.value();
        best.add(solution.elapsed, solution.objective(), bound);
        proved += solution.status == Status::Optimal ? 1 : 0;
        const CapacityModel model(problem, CapacityModel::Rows::Keep);
        measure(model, bound, mthm, knapsack::packByMthm);
        measure(model, bound, rch, [](auto &sacks, const Budget &budget) { knapsack::packByRch(sacks, {}, budget); });
    }
    const auto beside = [](const std::string &ours, const std::string &theirs) { return ours + " (" + theirs + ")"; };
    printRow({correlation, std::to_string(sackCount), std::to_string(items),
              beside(milliseconds(mthm.seconds), milliseconds(paper.mthmSeconds)),
              beside(formatNumber(mthm.gap, 5), formatNumber(paper.mthmGap, 5)),
              beside(milliseconds(rch.seconds), milliseconds(paper.rchSeconds)),
              beside(formatNumber(rch.gap, 5), formatNumber(paper.rchGap, 5)), milliseconds(best.seconds),
              formatNumber(best.gap, 5), std::to_string(proved) + "/" + std::to_string(instancesPerCell)});
}

void lalami(const Context & /*context*/)
{
    printHeader({"Values", "Knapsacks", "Items", "`mthm` ms (paper)", "`mthm` gap % (paper)", "`rch` ms (paper)",
                 "`rch` gap % (paper)", "`auto` ms, with checks", "`auto` gap %", "`auto` proved"});
    std::size_t cell = 0;
    for (const char *correlation : correlations) {
        for (const int sackCount : knapsackCounts) {
            for (const int items : itemCounts)
                printCell(correlation, sackCount, items, published.at(cell++));
        }
    }
}

/// The text of a field of the command line's JSON, without quotes.
std::string fieldOf(const std::string &json, const std::string &name)
{
    const std::size_t start = json.find_first_not_of("\": ", json.find('"' + name + '"') + name.size() + 1);
    return json.substr(start, json.find_first_of("\",\n", start) - start);
}

void endToEnd(const Context &context)
{
    const std::string packages = context.scratch / "packages.csv";
    const std::string compartments = context.scratch / "compartments.csv";
    printHeader({"Values", "Packages", "Compartments", "Status", "Read, solved and written, s", "Peak MB"});
    for (const int items : {100'000, 1'000'000}) {
        for (const char *correlation : correlations) {
            const ProgramCost generated = runCommandLine(
                context, {"generate", "multiple-knapsack", "--param", std::string("correlation=") + correlation,
                          "--param", "knapsacks=100", "--param", "items=" + std::to_string(items), "--packages",
                          packages, "--compartments", compartments});
            const ProgramCost cost =
                runCommandLine(context, {"solve", "--packages", packages, "--compartments", compartments, "--goal",
                                         "most-value", "--plan", context.scratch / "plan.csv", "--json"});
            if (generated.exitCode != 0 || cost.exitCode != 0)
                throw std::runtime_error("the command line failed");
            printRow({correlation, std::to_string(items), "100", fieldOf(cost.output, "status"),
                      formatNumber(cost.wall.count()), formatNumber(cost.peakMegabytes, 0)});
        }
    }
}

void oneTruck(const Context & /*context*/)
{
    printHeader({"Packages", "Limits", "Algorithm", "Value", "Short of the bound, %", "Status", "ms"});
    const auto printRuns = [](int packages, const std::string &limits, const std::vector<std::string> &off) {
        ProblemData data = generateProblem("one-truck", {{"packages", std::to_string(packages)}}, 1);
        data.settings.limitsOff = off;
        const Problem problem(std::move(data));
        std::optional<Objective> bound;
        for (const char *id : {"auto", "milp", "dynamic", "brute-force", "genetic", "greedy"}) {
            if (whyNot(*findAlgorithm(id), problem))
                continue;
            const Solution solution = solve(problem, {.algorithm = id, .timeLimit = Seconds(3)});
            bound = bound ? bound : solution.bound;
            printRow({std::to_string(packages), limits, std::string("`") + id + "`",
                      formatNumber(solution.objective().toDouble()),
                      bound ? formatNumber(100 * relativeGap(solution.objective(), *bound), 4) : "",
                      std::string(nameOf(solution.status)), milliseconds(solution.elapsed.count())});
        }
    };
    for (const int packages : {15, 5310, 16'100}) {
        printRuns(packages, "weight", {"volume"});
        printRuns(packages, "volume", {"weight"});
        printRuns(packages, "both", {});
    }
    printRuns(161'000, "both", {});
}

const Benchmark
    lalamiBenchmark("lalami",
                    "The 36 cells of Lalami et al., ten instances each, on one thread. As in the paper, "
                    "`mthm` and `rch` are timed from the items to the packing; `auto` is a whole checked solve.",
                    lalami);
const Benchmark endToEndBenchmark("multiple-knapsack", "Many packages into 100 compartments, through the command line.",
                                  endToEnd);
const Benchmark oneTruckBenchmark(
    "one-truck",
    "The three sizes and three variants of Joksch et al., with a limit of 3 s. Methods that refuse are left out.",
    oneTruck);

} // namespace
} // namespace loadwright::bench::knapsacks
