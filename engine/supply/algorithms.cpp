#include "engine/supply/algorithms.h"

#include "engine/supply/impossible_rows.h"
#include "engine/supply/song.h"

namespace loadwright {
namespace {

using Method = void (*)(const Run &);

/// The paper's methods go through the compartments one by one, and through the rows for each.
constexpr Count mostCompartments = 10'000;
constexpr Count mostPairs = 2'000'000;

std::optional<std::string> tooManyCompartments(const Problem &problem, const Parameters & /*parameters*/)
{
    const Count pieces = mostPiecesOf(problem);
    const Count most = std::min(mostCompartments, mostPairs / static_cast<Count>(problem.packages().size()));
    Count compartments = 0;
    for (const Compartment &compartment : problem.compartments())
        compartments += std::min({compartment.count, pieces, maxLoads});
    if (compartments <= most)
        return std::nullopt;
    return "it fills vehicles one by one and takes at most " + std::to_string(most) + " with so many rows, not "
           + std::to_string(compartments);
}

Algorithm entry(std::string id, std::string title, std::string description, std::vector<Parameter> parameters,
                Method method)
{
    return {.id = std::move(id),
            .title = std::move(title),
            .description = std::move(description),
            .goals = {Goal::Replenishment},
            .layouts = {Layout::None},
            .parameters = std::move(parameters),
            .objection = tooManyCompartments,
            .run = [method](const Run &run) { supplyWhatCanGo(run, method); }};
}

} // namespace

std::vector<Algorithm> supplyAlgorithms()
{
    const Parameter tolerance{"tolerance", "Tolerance", "The bisection stops when it knows the time to within this.",
                              0.03,        0,           1e9};
    return {
        entry("partial-dp", "Fill each vehicle fully",
              "Song et al. (2021): bisects on the time, and fills each vehicle in turn by dynamic programming.",
              {tolerance}, supply::supplyByPartialDp),
        entry("fair-supply", "Deal out in rounds",
              "Song et al. (2021): deals pieces out to the destinations in rounds, in proportion to their demands, "
              "until the vehicles are full.",
              {}, supply::supplyFairly),
        entry(
            "greedy-supply", "Largest product first",
            "Song et al. (2021): bisects on the time, and loads destination by destination, the largest product first.",
            {tolerance}, supply::supplyGreedily),
    };
}

} // namespace loadwright
