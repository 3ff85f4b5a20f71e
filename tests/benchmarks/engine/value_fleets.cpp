// `auto` for value beside `milp`, on fleets where the summed capacity is no proof: few pieces a compartment, several
// measures, rules, costs and copies.
#include "engine/model/text.h"
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/problems.h"

namespace loadwright::bench::fleets {
namespace {

struct Shape {
    const char *title = "";
    int packages = 0;
    Count vansOfEachType = 0; ///< of three; `unlimited` asks for `net-value`
    std::int64_t piecesPerVan = 0;
    bool limitsVolume = false;
    bool hasRules = false;
    Count mostCopies = 1;
};

Problem problemOf(const Shape &shape)
{
    constexpr std::int64_t meanSize = 550;
    Random random(1);
    ProblemData data{.settings = {.goal = shape.vansOfEachType == unlimited ? Goal::NetValue : Goal::MostValue}};
    for (const char *id : {"a", "b", "c"}) {
        const std::int64_t capacity = shape.piecesPerVan * meanSize * random.between(70, 130) / 100;
        Compartment &van = data.compartments.emplace_back(test::van(id, capacity, shape.vansOfEachType));
        van.cost = Money::whole(capacity * random.between(92, 98) / 100);
        if (shape.limitsVolume)
            van.maxVolume = Volume::whole(capacity * random.between(90, 110) / 100) / 1000;
    }
    for (int row = 0; row < shape.packages; ++row) {
        const std::int64_t weight = random.between(100, 1000);
        const std::int64_t litres = shape.limitsVolume ? random.between(100, 1000) : weight;
        Package &package = data.packages.emplace_back(test::parcel("", weight, random.between(1, shape.mostCopies)));
        package.volume = Volume::whole(litres) / 1000;
        package.value = Money::whole((weight + litres) / 2 + random.between(-99, 100));
        if (!shape.hasRules)
            continue;
        package.required = random.chance(0.1);
        if (random.chance(0.2))
            package.onlyIn = {"a"};
        if (random.chance(0.25))
            package.group = "food";
        else if (random.chance(0.25))
            package.apartFrom = {"food"};
    }
    return Problem(std::move(data));
}

void valueFleets(const Context & /*context*/)
{
    const std::vector<Shape> shapes{{"One measure", 20, 1, 3},
                                    {"One measure", 60, 4, 3},
                                    {"One measure", 10'000, 500, 3},
                                    {"Two measures", 60, 3, 3, true},
                                    {"Two measures", 1000, 30, 5, true},
                                    {"Two measures", 100'000, 300, 50, true},
                                    {"Every rule", 30, 2, 3, true, true},
                                    {"Every rule", 300, 3, 15, true, true},
                                    {"Every rule", 10'000, 30, 50, true, true},
                                    {"Up to 4,000 copies", 20, 1000, 6, true, false, 4000},
                                    {"Vans that cost", 30, unlimited, 4},
                                    {"Vans that cost", 200, unlimited, 8, true},
                                    {"Vans that cost", 10'000, unlimited, 30}};
    printHeader({"Problem", "Packages", "`auto`", "Gap %", "Status", "s", "`milp`", "Status", "s"});
    for (const Shape &shape : shapes) {
        const Problem problem = problemOf(shape);
        std::vector<std::string> cells{shape.title, std::to_string(shape.packages)};
        for (const std::string id : {"auto", "milp"}) {
            if (whyNot(*findAlgorithm(id), problem)) {
                cells.insert(cells.end(), {"", "refused", ""});
                continue;
            }
            const Solution solution = solve(problem, {.algorithm = id, .timeLimit = Seconds(2)});
            cells.push_back(formatNumber(solution.objective().toDouble()));
            if (id == "auto")
                cells.push_back(solution.bound ? formatNumber(100 * relativeGap(solution.objective(), *solution.bound))
                                               : "");
            cells.insert(cells.end(), {std::string(nameOf(solution.status)), formatNumber(solution.elapsed.count())});
        }
        printRow(cells);
    }
}

const Benchmark benchmark("value-fleets", "Most value and net value in mixed fleets, with a limit of 2 s.",
                          valueFleets);

} // namespace
} // namespace loadwright::bench::fleets
