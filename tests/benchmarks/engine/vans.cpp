#include "engine/model/text.h"
#include "engine/solve/solve.h"
#include "tests/benchmarks/benchmark.h"

namespace loadwright::bench {
namespace {

/// Parcels of 1 to 120 kg and 5 to 450 litres, to the gram and the millilitre. Both of a van's limits bind.
Problem vanParcels(int count, bool withVolume)
{
    Random random(1);
    ProblemData data{.compartments = {{.id = "van", .count = unlimited, .maxWeight = Mass::whole(1200)}}};
    if (withVolume)
        data.compartments[0].maxVolume = Volume::whole(45) / 10;
    data.packages.resize(static_cast<std::size_t>(count));
    for (Package &package : data.packages) {
        package.weight = Mass::whole(random.between(1000, 120'000)) / 1000;
        package.volume = Volume::whole(random.between(5000, 450'000)) / 1'000'000;
    }
    return Problem(std::move(data));
}

void measureVans(int count, bool withVolume, const char *algorithm, const ParameterTexts &parameters = {})
{
    resetPeakMemory();
    const Solution solution = solve(vanParcels(count, withVolume), {.algorithm = algorithm, .parameters = parameters});
    const Objective bound = solution.bound.value_or(Objective());
    printRow({std::to_string(count), withVolume ? "weight and volume" : "weight", '`' + std::string(algorithm) + '`',
              formatNumber(solution.objective().toDouble()), formatNumber(bound.toDouble()),
              formatNumber(100 * relativeGap(solution.objective(), bound)) + "%", std::string(nameOf(solution.status)),
              formatNumber(solution.elapsed.count(), 2), formatNumber(peakMegabytes(), 0)});
}

void runVans(const Context & /*context*/)
{
    printHeader({"Packages", "Limits", "Method", "Vans", "Bound", "Gap", "Status", "Seconds", "Peak MB"});
    for (const bool withVolume : {false, true}) {
        measureVans(100'000, withVolume, "auto");
        measureVans(100'000, withVolume, "eilon", {{"reshuffle", "false"}});
    }
    for (const bool withVolume : {false, true})
        measureVans(1'000'000, withVolume, "auto");
}

const Benchmark vans("vans", "Distinct parcels into the fewest vans, in 5 s", runVans);

} // namespace
} // namespace loadwright::bench
