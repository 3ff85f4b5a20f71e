// Ordinary orders with room to spare, for the tests and the benchmark of finishing.
#pragma once

#include "engine/search/random.h"
#include "tests/support/problems.h"

namespace loadwright::test {

/// A 13.6 m curtainsider with limits on its kingpin and axles.
[[nodiscard]] Compartment curtainsider();
[[nodiscard]] Compartment fortyFoot();

/// So many rows of three Euro pallets, of heights and weights at random, dealt out to the stops.
[[nodiscard]] ProblemData palletOrder(int rows, int stops, Seed seed);
/// So many cartons of sizes at random, which take about `fill` of a 40 ft container.
[[nodiscard]] ProblemData cartonOrder(int rows, Count cartons, double fill, Seed seed);

} // namespace loadwright::test
