// A carrier's day: parcels into its own vans of three types, and hired or chilled ones. Weight and volume both
// bind, some goods must travel apart, and some must be chilled.
#include "engine/solve/catalogue.h"
#include "engine/solve/solve.h"
#include "engine/study/statistics.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/engine/cells.h"

namespace loadwright::bench {
namespace {

constexpr Seed carrierDays = 5;
constexpr Seconds carrierLimit{2};
constexpr Seconds carrierBaselineLimit{0.5};

struct Day {
    const char *title = "";
    int rows = 0;
    Count mostCopies = 1;
    std::int64_t largestLitres = 420;
};

Package drawParcel(const Day &day, Random &random)
{
    const std::int64_t ceiling = random.between(0, 100);
    const std::int64_t litres = day.largestLitres * (500 + ceiling * random.between(0, 95)) / 10'000;
    const std::int64_t kgPerCubicMetre = random.between(18, 162);
    Package parcel{.quantity = random.between(1, day.mostCopies),
                   .weight = Mass::whole(litres * kgPerCubicMetre / 100 + 1) / 10,
                   .volume = Volume::whole(litres) / 1000};
    const std::int64_t percentile = random.between(0, 99);
    if (percentile < 8)
        parcel.onlyIn = {"chilled"};
    if (percentile < 30) {
        parcel.group = "food";
    } else if (percentile < 45) {
        parcel.group = "chemicals";
        parcel.apartFrom = {"food"};
    } else if (percentile < 50) {
        parcel.apartFrom = {"food", "chemicals"};
    }
    return parcel;
}

Problem carrierProblem(const Day &day, Seed seed)
{
    Random random(seed);
    ProblemData data;
    double cubicMetres = 0;
    for (int row = 0; row < day.rows; ++row) {
        const Package &parcel = data.packages.emplace_back(drawParcel(day, random));
        cubicMetres += parcel.volume->toDouble() * static_cast<double>(*parcel.quantity);
    }
    const Count own = 1 + static_cast<Count>(cubicMetres / 44);
    const auto addVans = [&](const char *id, Count count, std::int64_t cost, std::int64_t kg, std::int64_t litres) {
        data.compartments.push_back({.id = id,
                                     .count = count,
                                     .cost = Money::whole(cost + random.between(-9, 9)),
                                     .maxWeight = Mass::whole(kg),
                                     .maxVolume = Volume::whole(litres) / 1000});
    };
    addVans("small", 2 * own, 95, 650, 3300);
    addVans("medium", own, 130, 1000, 7000);
    addVans("long", own, 160, 1250, 11'500);
    addVans("chilled", unlimited, 190, 1050, 8500);
    addVans("hired", unlimited, 230, 1000, 18'000);
    return Problem(std::move(data));
}

/// How far a method's plans are above `auto`'s bounds.
struct Excess {
    Spread gap;

    void add(const char *algorithm, const Problem &problem, const Objective &bound)
    {
        if (whyNot(*findAlgorithm(algorithm), problem))
            return;
        const Solution solution = solve(problem, {.algorithm = algorithm, .timeLimit = carrierBaselineLimit});
        if (solution.status != Status::Partial)
            gap.add(relativeGap(solution.objective(), bound));
    }

    [[nodiscard]] std::string text() const
    {
        if (gap.isEmpty())
            return "no full plan";
        const bool always = gap.count() == Count{carrierDays};
        return percentOf(gap.mean(), 1) + (always ? "" : ", on " + outOf(gap.count(), carrierDays));
    }
};

void measureDays(const Day &day)
{
    Spread vans;
    Spread gap;
    Spread seconds;
    Spread megabytes;
    Count proved = 0;
    Excess milp;
    Excess eilon;
    for (Seed seed = 1; seed <= carrierDays; ++seed) {
        resetPeakMemory();
        const Problem problem = carrierProblem(day, seed);
        const Solution solution = solve(problem, {.timeLimit = carrierLimit});
        megabytes.add(peakMegabytes());
        const Objective bound = solution.bound.value();
        vans.add(static_cast<double>(solution.plan.loads.size()));
        gap.add(relativeGap(solution.objective(), bound));
        seconds.add(solution.elapsed.count());
        proved += solution.status == Status::Optimal ? 1 : 0;
        milp.add("milp", problem, bound);
        eilon.add("eilon", problem, bound);
    }
    printRow({day.title, formatNumber(vans.mean(), 0), outOf(proved, carrierDays), percentOf(gap.mean()),
              percentOf(gap.max()), formatNumber(seconds.mean(), 2), formatNumber(megabytes.max(), 0), milp.text(),
              eilon.text()});
}

void runMixedFleet(const Context & /*context*/)
{
    printHeader({"Order", "Vans", "`auto` proved", "Mean gap %", "Worst gap %", "Mean s", "Peak MB", "`milp` gap %",
                 "`eilon` gap %"});
    for (const Day &day : {Day{"300 parcels", 300},
                           {"300 rows of up to 9 parcels", 300, 9},
                           {"3,000 parcels", 3000},
                           {"30,000 parcels", 30'000},
                           {"500 bulky pieces", 500, 1, 3000}})
        measureDays(day);
}

const Benchmark mixedFleet("mixed-fleet",
                           "The cheapest mix of five types of van, by weight and volume, with goods kept apart: five "
                           "orders a row. `auto` has 2 s, and the baselines 0.5 s; all gaps are to `auto`'s bound.",
                           runMixedFleet);

} // namespace
} // namespace loadwright::bench
