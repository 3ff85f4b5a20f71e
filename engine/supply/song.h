// The three heuristics of Song, Zhao, Wang and Cheng, "Truck Loading Problem and Heuristic Methods" (2021).
#pragma once

#include "engine/search/run.h"
#include "engine/supply/demands.h"
#include "engine/supply/truck.h"

namespace loadwright::supply {

/// Section 3.1: bisection on the time; each compartment in turn is filled as full as it can be, by subset sum.
/// A step takes O(compartments × rows × log pieces × capacity ÷ 64).
void supplyByPartialDp(const Run &run);
/// Section 3.2: deals pieces out in rounds, one at a time until a period is covered, and then in proportion to the
/// demands. A round takes O(compartments × rows); rounds that are alike are done in one step.
void supplyFairly(const Run &run);
/// Section 3.3: bisection on the time; destination by destination, the largest product first, first fit.
/// A step takes O(compartments × rows).
void supplyGreedily(const Run &run);

/// The paper's bisection from 0 to its equation 7, down to the parameter `tolerance`. `load` puts as much of the
/// needs, by item type, as it can on an empty truck.
void bisectAsSong(const Run &run, const Demands &demands,
                  const std::function<void(Truck &, const std::vector<Count> &needs)> &load);
/// Offers the bound of the summed capacity.
void offerCapacityBound(const Run &run, const Demands &demands);
/// The item types of each destination, both in the table's order.
[[nodiscard]] std::vector<std::vector<ItemTypeIndex>> itemTypesByDestination(const CapacityModel &model);
/// By item type: the sum of the shares that a piece takes of the summed capacities.
[[nodiscard]] std::vector<double> overallSizes(const CapacityModel &model);

} // namespace loadwright::supply
