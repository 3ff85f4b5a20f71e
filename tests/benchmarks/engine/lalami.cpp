// The experiments of Lalami et al. (2012).
#include "engine/knapsack/papers/multiple_knapsack.h"
#include "engine/solve/solve.h"
#include "engine/study/family.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/engine/cells.h"

#include <array>

namespace loadwright::bench {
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
constexpr std::array<Published, 36> lalamiTables{{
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

constexpr double cellsPerRow = itemCounts.size();
constexpr Count instancesPerRow = itemCounts.size() * instancesPerCell;

/// Over the instances of one row.
struct Mean {
    Seconds time{};
    double gap = 0; ///< as a share

    void add(Seconds elapsed, const Objective &objective, const Objective &bound)
    {
        time += elapsed / instancesPerRow;
        gap += relativeGap(objective, bound) / instancesPerRow;
    }

    void addPublished(double seconds, double percent)
    {
        time += Seconds(seconds / cellsPerRow);
        gap += percent / 100 / cellsPerRow;
    }
};

/// Times a heuristic as the paper does, from the items to the packing. Sorting counts.
template <class Method>
void measureHeuristic(const CapacityModel &model, const Objective &bound, Mean &mean, Method method)
{
    Packing packing;
    const Seconds time = timeOf([&] {
        knapsack::MultipleKnapsack problem(model);
        method(problem, Budget(Seconds(60)));
        packing = problem.packing();
    });
    mean.add(time, scoreOf(model.problem(), model.toPlan(packing)).objective, bound);
}

struct LalamiRow {
    Mean mthm;
    Mean rch;
    Mean automatic;
    Count proved = 0;

    void measure(const Problem &problem)
    {
        const Solution solution = solve(problem, {.threads = 1});
        const Objective bound = solution.bound.value();
        automatic.add(solution.elapsed, solution.objective(), bound);
        proved += solution.status == Status::Optimal ? 1 : 0;
        const CapacityModel model(problem, CapacityModel::Rows::Keep);
        measureHeuristic(model, bound, mthm, knapsack::packByMthm);
        measureHeuristic(model, bound, rch,
                         [](auto &sacks, const Budget &budget) { knapsack::packByRch(sacks, {}, budget); });
    }
};

/// The paper's cells are by the number of items.
void printLalamiRow(const char *correlation, int knapsacks, std::span<const Published> cells)
{
    LalamiRow ours;
    LalamiRow paper;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        paper.mthm.addPublished(cells[cell].mthmSeconds, cells[cell].mthmGap);
        paper.rch.addPublished(cells[cell].rchSeconds, cells[cell].rchGap);
        const ParameterTexts texts{{"correlation", correlation},
                                   {"knapsacks", std::to_string(knapsacks)},
                                   {"items", std::to_string(itemCounts.at(cell))}};
        for (Seed seed = 1; seed <= instancesPerCell; ++seed)
            ours.measure(Problem(generateProblem("multiple-knapsack", texts, seed)));
    }
    std::vector<std::string> row{correlation, std::to_string(knapsacks)};
    for (const auto method : {&LalamiRow::mthm, &LalamiRow::rch}) {
        row.push_back(beside(milliseconds((ours.*method).time), milliseconds((paper.*method).time)));
        row.push_back(beside(percentOf((ours.*method).gap, 5), percentOf((paper.*method).gap, 5)));
    }
    row.insert(row.end(), {milliseconds(ours.automatic.time), outOf(ours.proved, instancesPerRow)});
    printRow(row);
}

void runLalami(const Context & /*context*/)
{
    printHeader({"Values", "Knapsacks", "`mthm` ms", "gap %", "`rch` ms", "gap %", "`auto` ms", "`auto` proved"});
    std::span<const Published> cells = lalamiTables;
    for (const char *correlation : correlations) {
        for (const int knapsacks : knapsackCounts) {
            printLalamiRow(correlation, knapsacks, cells.first(itemCounts.size()));
            cells = cells.subspan(itemCounts.size());
        }
    }
}

const Benchmark lalami("lalami",
                       "Tables 1 to 3 of Lalami et al. on one thread, with the paper's figures in brackets. A row is "
                       "the mean over 5,000, 10,000, 50,000 and 100,000 items, ten instances each. As in the paper, "
                       "`mthm` and `rch` are timed from the items to the packing; `auto` is a whole checked solve.",
                       runLalami);

} // namespace
} // namespace loadwright::bench
