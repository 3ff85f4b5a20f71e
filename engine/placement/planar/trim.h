#pragma once

#include "engine/model/plan.h"
#include "engine/search/budget.h"

namespace loadwright::planar {

/// Takes pieces off a flat load that keeps its capacities until it keeps the placement rules too: those that lack
/// support, those on top of an overloaded one, and last those that do most harm to its balance.
/// Returns false if the budget expires first.
bool trimToRules(const Problem &problem, Load &load, const Budget &budget);

} // namespace loadwright::planar
