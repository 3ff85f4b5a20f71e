// Branch and price on the pattern LP, with Ryan and Foster's branching on the bulkiest pair that the LP splits. Pairs
// whose both branches failed quickly are taken first from then on, after da Silva and Schouery (2023). It finds the
// tight packings that diving misses, and proves optima that lie above the LP's bound. Exponential.
#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/strategy.h"
#include "engine/search/random.h"

#include <memory>

namespace loadwright::binpacking {

/// One type of bin, no access or separation rule, and at most a few hundred item types, most of them single pieces.
[[nodiscard]] bool suitsBranchAndPrice(const Instance &instance);
[[nodiscard]] std::unique_ptr<Strategy> branchAndPrice(CheapestPacking &cheapest, Random random);

} // namespace loadwright::binpacking
