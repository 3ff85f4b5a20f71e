#pragma once

#include "engine/placement/blocks/fill.h"
#include "engine/search/run.h"

namespace loadwright {

struct PlacementMethods {
    bool patterns = true; ///< the recursive and pallet patterns, beside the beam search
    int maxBeamWidth = std::numeric_limits<int>::max();
    /// Solves a problem with the layout `none`. The bounds come from it.
    std::function<void(const Run &)> solveCapacities{};
    bool searches = true; ///< else the first plan is the answer
    FinishLoad finishLoad = nullptr;
};

/// The rules that planPositions() keeps: those that it steers for itself, and each that has a guard.
[[nodiscard]] RuleSet placementRules();

/// Plans any layout with positions, for every goal but replenishment, around the run's pins.
void planPositions(const Run &run, const PlacementMethods &methods);

/// Offers the bound of the problem without positions, from a short run. Returns the best Score that any plan could
/// have, where that run proves one.
std::optional<Score> offerRelaxedBound(const Run &run, const std::function<void(const Run &)> &solveCapacities);

} // namespace loadwright
