// Plans laid out by hand, for the tests and the benchmark of the views.
#pragma once

#include "engine/check/steps.h"
#include "engine/solve/solution.h"
#include "tests/support/problems.h"

namespace loadwright::test {

/// A piece as typed, with its lowest corner at this place.
[[nodiscard]] inline Item pieceAt(const Problem &problem, PackageIndex package, const Position &place)
{
    const auto &size = problem.package(package).size;
    return {.package = package,
            .box = {place, {size.x.value_or(nominalSize), size.y.value_or(nominalSize), size.z.value_or(nominalSize)}}};
}

/// The first compartment, holding these pieces.
[[nodiscard]] inline Plan planOf(std::vector<Item> items)
{
    Load load{.compartment = 0, .unit = 1, .items = std::move(items)};
    assignSteps(load);
    return {{load}};
}

/// Two vans of 4 × 2 × 2 m; a crate, a case that fits on it, and two drums that may lie any way.
[[nodiscard]] inline ProblemData smallOrder()
{
    ProblemData data{{carton("crate", mm(1200, 800, 600), 300), carton("case", mm(600, 400, 400), 40),
                      carton("drum", mm(500, 500, 900), 100, 2)},
                     {hold("van", mm(4000, 2000, 2000), 2)}};
    data.packages[2].rotation = Rotation::any();
    data.settings.goal = Goal::MostValue;
    return data;
}

/// The crate in the front corner with the case on it, and one drum at x = 2 m. The other drum is left behind.
[[nodiscard]] inline Plan smallPlan(const Problem &problem)
{
    return planOf(
        {pieceAt(problem, 0, mm(0, 0, 0)), pieceAt(problem, 1, mm(0, 0, 600)), pieceAt(problem, 2, mm(2000, 0, 0))});
}

/// Cartons of seven kinds in walls of 5 × 5, in a container with every rule on and room for four more walls.
[[nodiscard]] inline Solution cartonWalls(Count pieces)
{
    constexpr Count kinds = 7;
    const Count depth = 12000 / (pieces / 25 + 4);
    ProblemData data{.compartments = {hold("container", mm(12000, 2350, 2390))}};
    Compartment &container = data.compartments[0];
    container.envelope.x = {Percent::whole(20), Percent::whole(60)};
    container.frontAxle = mm(1000);
    container.rearAxle = mm(9000);
    container.maxFront = container.maxRear = kg(5 * pieces);
    for (Count kind = 0; kind < kinds; ++kind) {
        Package &package = data.packages.emplace_back(
            carton("K" + std::to_string(kind), mm(depth, 470, 450), 4, (pieces + kinds - 1 - kind) / kinds));
        package.maxLoad = kg(100);
        package.maxPressure = Pressure::whole(100'000);
        package.stop = 1;
    }
    const Problem problem(data);
    std::vector<Item> items;
    for (Count index = 0; index < pieces; ++index)
        items.push_back(pieceAt(problem, index % kinds, mm(index / 25 * depth, index % 5 * 470, index / 5 % 5 * 450)));
    return assess(problem, planOf(std::move(items)));
}

} // namespace loadwright::test
