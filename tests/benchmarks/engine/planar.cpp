// Unlimited rectangles in one bin, seen from the side, as in Gonçalves and Queiroz (2014).
#include "engine/model/text.h"
#include "engine/placement/planar/patterns/pallet_pattern.h"
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/problems.h"

#include <cmath>
#include <fstream>
#include <iostream>

namespace loadwright::bench {
namespace {

using test::mm;

struct Instance {
    std::string name;
    std::int64_t length = 0;
    std::int64_t height = 0;
    std::vector<std::array<std::int64_t, 3>> items{}; ///< length, height and value
    std::optional<std::int64_t> published{};
    bool isLarge = false;
};

struct Rules {
    bool support = false;
    bool balance = false;
    bool bearing = false;
};

/// The paper's table 1.
const std::vector<std::pair<std::string, std::int64_t>> tableOne{
    {"GCUT1", 58480},  {"GCUT2", 61146},  {"GCUT3", 61275},  {"GCUT4", 61918},   {"GCUT5", 246000},  {"GCUT6", 243598},
    {"GCUT7", 244306}, {"GCUT8", 247815}, {"GCUT9", 971100}, {"GCUT10", 982025}, {"GCUT11", 980096}, {"GCUT12", 979986},
    {"M1", 15073},     {"M2", 73255},     {"M3", 147386},    {"M4", 266233},     {"M5", 579883},     {"MW1", 3882},
    {"MW2", 24950},    {"MW3", 37068},    {"MW4", 59576},    {"MW5", 189924}};

/// Each size is from `least` to `most` percent of the bin's, and the value is the area.
Instance generated(std::int64_t side, int items, int least, int most)
{
    Instance instance{std::to_string(items) + " sizes of " + std::to_string(least) + "–" + std::to_string(most)
                          + "% in " + std::to_string(side),
                      side, side};
    Random random(static_cast<Seed>(side + items));
    for (int item = 0; item < items; ++item) {
        const std::int64_t length = random.between(side * least / 100, side * most / 100);
        const std::int64_t height = random.between(side * least / 100, side * most / 100);
        instance.items.push_back({length, height, length * height});
    }
    return instance;
}

Instance fromFile(const std::filesystem::path &folder, const std::string &name, std::int64_t published)
{
    Instance instance{.name = name, .published = published};
    std::ifstream file(folder / (name + ".txt"));
    if (!(file >> instance.length >> instance.height))
        throw std::runtime_error("cannot read " + (folder / (name + ".txt")).string());
    for (std::array<std::int64_t, 3> item{}; file >> item[0] >> item[1] >> item[2];)
        instance.items.push_back(item);
    return instance;
}

std::vector<Instance> instancesFor(const Context &context)
{
    std::vector<Instance> instances;
    if (context.data) {
        for (const auto &[name, value] : tableOne)
            instances.push_back(fromFile(*context.data / "planar", name, value));
    } else {
        for (const std::int64_t side : {250, 500, 1000}) {
            for (const int items : {10, 20, 30, 50})
                instances.push_back(generated(side, items, 25, 75));
        }
    }
    for (Instance large : {generated(1000, 500, 25, 75), generated(3000, 30, 8, 25)}) {
        large.isLarge = true;
        instances.push_back(std::move(large));
    }
    return instances;
}

/// One metre deep, with the paper's weights, envelope and strengths.
Problem problemOf(const Instance &instance, Rules rules)
{
    ProblemData data{.compartments = {test::hold("bin", mm(instance.length, 1000, instance.height))},
                     .settings = {Goal::MostValue, Layout::Side, Share::whole(rules.support ? 1 : 0)}};
    for (const auto &[length, height, value] : instance.items) {
        Package package = test::carton("", mm(length, 1000, height), length * height, unlimited);
        package.value = Money::whole(value);
        package.rotation = Rotation::none();
        if (rules.bearing)
            package.maxPressure = Pressure::whole(std::llround(1000 * package.weight.toDouble() / 9.8));
        data.packages.push_back(package);
    }
    if (rules.balance)
        data.compartments[0].envelope.x = data.compartments[0].envelope.z = {Percent::whole(30), Percent::whole(70)};
    return Problem(std::move(data));
}

struct Result {
    std::int64_t value = 0;
    Seconds foundAfter{};

    [[nodiscard]] std::string text() const
    {
        if (value == 0)
            return "no plan";
        return std::to_string(value) + " (" + formatNumber(foundAfter.count() * 1000, 0) + " ms)";
    }
};

/// On one thread. It ends early once it has the value `enough`.
Result measure(const Problem &problem, SolveOptions options, std::optional<std::int64_t> enough,
               Seconds limit = Seconds(1))
{
    Result result;
    std::stop_source stop;
    const auto note = [&](const Progress &progress) {
        const std::int64_t value = std::llround(progress.score.objective.toDouble());
        if (value > result.value)
            result = {value, progress.elapsed};
        if (enough && value >= *enough)
            stop.request_stop();
    };
    options.timeLimit = limit;
    options.threads = 1;
    options.cancel = stop.get_token();
    (void)solve(problem, options, note);
    return result;
}

void compareMethods(const std::vector<Instance> &instances)
{
    std::cout << "No further rule: the value, and the time to reach it. Each run has 1 s, and ends once it has the "
                 "value of table 1. `grid-milp` has raster points, as in the paper, and no warm start.\n";
    printHeader(
        {"Instance", "Table 1", "`auto`", "Peak MB", "`guillotine`", "`five-block`", "`l-shape`", "`grid-milp`"});
    int reached = 0;
    for (const Instance &instance : instances) {
        const Problem problem = problemOf(instance, {});
        resetPeakMemory();
        const Result automatic = measure(problem, {}, instance.published);
        reached += instance.published && automatic.value >= *instance.published ? 1 : 0;
        std::vector<std::string> row{instance.name, instance.published ? std::to_string(*instance.published) : "",
                                     automatic.text(), formatNumber(peakMegabytes(), 0)};
        for (const SolveOptions &options :
             {SolveOptions{.algorithm = "guillotine"}, SolveOptions{.algorithm = "five-block"},
              SolveOptions{.algorithm = "l-shape"},
              SolveOptions{"grid-milp", {{"points", "raster"}, {"warm-start", "false"}}}}) {
            const bool refuses = whyNot(*findAlgorithm(options.algorithm), problem, options.parameters).has_value();
            row.push_back(refuses ? "too large" : measure(problem, options, instance.published).text());
        }
        printRow(row);
    }
    if (instances.front().published)
        std::cout << "\n`auto` reaches table 1 within 1 s on " << reached << " of " << tableOne.size() << ".\n";
}

void compareRules(const std::vector<Instance> &instances)
{
    std::cout << "\n`auto` under the paper's rules, with 0.3 s a run, or 1 s on one of the two large instances.\n";
    printHeader({"Instance", "Support", "Balance", "Bearing", "All three"});
    for (const Instance &instance : instances) {
        std::vector<std::string> row{instance.name};
        const Seconds limit(instance.isLarge ? 1 : 0.3);
        for (const Rules rules :
             {Rules{.support = true}, Rules{.balance = true}, Rules{.bearing = true}, Rules{true, true, true}})
            row.push_back(measure(problemOf(instance, rules), {}, instance.published, limit).text());
        printRow(row);
    }
}

void timePalletPatterns()
{
    printHeader({"Piece (mm)", "Floor (mm)", "Pieces", "Time (ms)"});
    const auto text = [](const Extent &size) { return size.x.toString() + " × " + size.y.toString(); };
    for (const Extent &size : {mm(1200, 800, 100), mm(1200, 1000, 100), mm(310, 245, 100)}) {
        for (const Extent &floor : {mm(5898, 2352, 100), mm(12032, 2352, 100)}) {
            const Problem problem({.packages = {test::carton("", size)}, .compartments = {test::hold("", floor)}});
            std::size_t pieces = 0;
            const Seconds time =
                timeOf([&] { pieces = palletPattern(problem, 0, size, 0, Budget(Seconds(5))).size(); });
            printRow({text(size), text(floor), std::to_string(pieces), formatNumber(time.count() * 1000, 2)});
        }
    }
}

const Benchmark planar("planar", "Rectangles in one bin, with support, balance and load bearing",
                       [](const Context &context) {
                           const std::vector<Instance> instances = instancesFor(context);
                           compareMethods(instances);
                           compareRules(instances);
                           timePalletPatterns();
                       });

} // namespace
} // namespace loadwright::bench
