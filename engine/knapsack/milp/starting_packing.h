#pragma once

#include "engine/search/budget.h"
#include "engine/search/capacity_model.h"

namespace loadwright::knapsack {

/// A first fit for any goal: required pieces largest first, and the others by value per size. For replenishment,
/// the longest time, by bisection, whose needs go in largest first; its model must keep one item type a row.
[[nodiscard]] Packing startingPacking(const CapacityModel &model, const Budget &budget);

/// Pieces used per unit of time; 0 without a demand.
[[nodiscard]] Rate demandOf(const CapacityModel &model, ItemTypeIndex itemType);

} // namespace loadwright::knapsack
