// The greedy fill, under every rule: bin after bin takes, in a given order, each piece that still fits. Bins that
// come out alike are made at once. Near-linear in the item types and in the distinct bins.
#pragma once

#include "engine/search/budget.h"
#include "engine/search/partial_packing.h"

namespace loadwright::knapsack {

/// Tops up the partial packing's bins, then opens spare ones in the order of `types`. A bin that would not pay for
/// itself and hold nothing required stays closed. Item types that are not in `order` are not loaded.
void firstFit(const CapacityModel &model, std::span<const ItemTypeIndex> order, std::span<const BinIndex> types,
              PartialPacking &partial, const Budget &budget);

} // namespace loadwright::knapsack
