// The block search on one compartment: fill for the time spent, and the cost of its greedy pass.
#include "engine/check/check.h"
#include "engine/finish/finish.h"
#include "engine/model/text.h"
#include "engine/placement/blocks/fill.h"
#include "engine/search/random.h"
#include "tests/benchmarks/benchmark.h"

#include <cmath>
#include <fstream>
#include <numeric>

namespace loadwright::bench {
namespace {

constexpr std::array kindsByClass{3, 5, 8, 10, 12, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100};
/// The first so many classes are weakly mixed.
constexpr std::size_t weakClasses = 7;

PerAxis<std::optional<Length>> sides(std::int64_t length, std::int64_t width, std::int64_t height)
{
    return {Length::whole(length), Length::whole(width), Length::whole(height)};
}

ProblemData emptyContainer(std::int64_t length, std::int64_t width, std::int64_t height)
{
    return {.compartments = {{.size = sides(length, width, height)}}, .settings = {.goal = Goal::MostValue}};
}

/// The first instance of a file in the OR-Library's `thpack` format.
ProblemData readInstance(const std::filesystem::path &path)
{
    std::ifstream file(path);
    const auto next = [&] {
        std::int64_t number = 0;
        if (!(file >> number))
            throw std::runtime_error("cannot read " + path.string());
        return number;
    };
    const std::array head{next(), next(), next(), next(), next(), next(), next()};
    ProblemData data = emptyContainer(head[3], head[4], head[5]);
    for (std::int64_t kind = 0; kind < head[6]; ++kind) {
        const std::array row{next(), next(), next(), next(), next(), next(), next(), next()};
        data.packages.push_back({.quantity = row[7],
                                 .size = sides(row[1], row[3], row[5]),
                                 .rotation = {false, row[6] != 0, row[4] != 0, row[2] != 0}});
    }
    return data;
}

/// After Bischoff and Ratcliff (1995): cartons are drawn until they would just fill the container.
ProblemData generateInstance(int kinds)
{
    Random random(kinds);
    ProblemData data = emptyContainer(587, 233, 220);
    std::vector<std::int64_t> volumes;
    for (int kind = 0; kind < kinds; ++kind) {
        const std::array size{random.between(30, 120), random.between(25, 100), random.between(20, 80)};
        const auto mayStand = [&](int side) { return size[side] < 2 * std::ranges::min(size); };
        data.packages.push_back({.quantity = 1,
                                 .size = sides(size[0], size[1], size[2]),
                                 .rotation = {false, mayStand(2), mayStand(1), mayStand(0)}});
        volumes.push_back(size[0] * size[1] * size[2]);
    }
    std::int64_t free = 587 * 233 * 220 - std::accumulate(volumes.begin(), volumes.end(), std::int64_t{0});
    for (std::size_t kind = random.below(kinds); volumes[kind] <= free; kind = random.below(kinds)) {
        ++*data.packages[kind].quantity;
        free -= volumes[kind];
    }
    return data;
}

FillRequest requestFor(const Problem &problem)
{
    FillRequest request{.finish = finishLoad};
    for (PackageIndex p = 0; p < problem.packages().size(); ++p)
        request.offers.push_back({p, problem.quantity(p), problem.value(p).toDouble()});
    return request;
}

double percentFull(const Problem &problem, const Load &load)
{
    const Report report = checkLoad(problem, load);
    if (!report.isValid())
        throw std::runtime_error(report.violations.front().message);
    return 100 * report.loads.front().used[volumeMeasure].toDouble() / volumeOf(problem.insideSize(0)).toDouble();
}

void printMeanFill(std::vector<ProblemData> instances, bool supported, int threads, Seconds limit)
{
    std::array<double, 2> sums{};
    for (std::size_t i = 0; i < instances.size(); ++i) {
        instances[i].settings.support = Share::whole(supported ? 1 : 0);
        const Problem problem(instances[i]);
        FillRequest request = requestFor(problem);
        request.threads = threads;
        sums[i < weakClasses ? 0 : 1] += percentFull(problem, fillCompartment(problem, request, Budget(limit)));
    }
    const auto mean = [](double sum, std::size_t count) { return formatNumber(sum / static_cast<double>(count), 2); };
    printRow({supported ? "full" : "none", std::to_string(threads), formatNumber(limit.count()),
              mean(sums[0], weakClasses), mean(sums[1], instances.size() - weakClasses),
              mean(sums[0] + sums[1], instances.size())});
}

void measureFill(const Context &context)
{
    std::vector<ProblemData> instances;
    for (std::size_t c = 0; c < kindsByClass.size(); ++c) {
        const std::string name = "BR" + std::to_string(c + 1) + ".txt";
        instances.push_back(context.data ? readInstance(*context.data / "containers" / name)
                                         : generateInstance(kindsByClass[c]));
    }
    printHeader({"Support", "Threads", "Limit (s)", "3 to 20 kinds (%)", "30 to 100 kinds (%)",
                 context.data ? "First of each of BR1 to BR15 (%)" : "15 generated instances (%)"});
    for (const bool supported : {false, true}) {
        for (const auto &[threads, seconds] : {std::pair(1, 0.2), {1, 1.0}, {1, 5.0}, {2, 1.0}})
            printMeanFill(instances, supported, threads, Seconds(seconds));
    }
}

/// Cartons whose volume is about 80% of a 40 ft container, however many they are.
Problem cartonsForOneContainer(int pieces, int kinds, bool withRules)
{
    Random random(pieces + kinds);
    ProblemData data = emptyContainer(12032, 2352, 2698);
    const double scale = std::cbrt(1000.0 / pieces);
    const auto side = [&](int least, int most) {
        return std::lround(scale * static_cast<double>(random.between(least, most)));
    };
    for (int kind = 0; kind < kinds; ++kind) {
        const std::array size{side(300, 600), side(250, 550), side(220, 460)};
        Package package{.quantity = pieces / kinds,
                        .weight = Mass::whole(random.between(1000, 20000)) / pieces,
                        .size = sides(size[0], size[1], size[2])};
        if (withRules) {
            package.maxLoad = package.weight * random.between(8, 40);
            package.stop = static_cast<int>(random.between(1, 3));
        }
        data.packages.push_back(package);
    }
    return Problem(std::move(data));
}

void measureGreedyPass(const Context &)
{
    printHeader({"Pieces", "Kinds", "Rules", "Loaded", "Fill (%)", "Time (ms)", "Peak (MB)"});
    for (const auto &[pieces, kinds] :
         {std::pair{1000, 20}, {10'000, 20}, {100'000, 20}, {1000, 1000}, {10'000, 10'000}}) {
        for (const bool withRules : {false, true}) {
            const Problem problem = cartonsForOneContainer(pieces, kinds, withRules);
            FillRequest request = requestFor(problem);
            request.maxBeamWidth = 0;
            Load load;
            resetPeakMemory();
            const Seconds took = timeOf([&] { load = fillCompartment(problem, request, Budget(Seconds(60))); });
            const double peak = peakMegabytes();
            printRow({std::to_string(pieces), std::to_string(kinds),
                      withRules ? "support, `max_load`, stops" : "support", std::to_string(load.items.size()),
                      formatNumber(percentFull(problem, load), 1), formatNumber(1000 * took.count(), 1),
                      formatNumber(peak, 0)});
        }
    }
}

const Benchmark containers("containers", "Mean fill of one container for the time spent", measureFill);
const Benchmark greedyFill("greedy-fill", "Time and memory of the first, checked load of one container",
                           measureGreedyPass);

} // namespace
} // namespace loadwright::bench
