#pragma once

#include "engine/model/plan.h"
#include "engine/search/budget.h"

namespace loadwright::finish {

/// With positions; both in the layout's own dimensions.
[[nodiscard]] double spaceTaken(const Problem &problem, const Load &load);
[[nodiscard]] double spaceIn(const Problem &problem, CompartmentIndex compartment);

/// Fills the chosen loads in turn from their own pieces, around the pinned ones. It keeps the result, and says so, only
/// if all are on board again and none is too heavy for one under it by more than `mostOverweightKg`.
bool reload(const Problem &problem, std::vector<Load> &loads, std::span<const std::size_t> chosen,
            std::optional<double> mostOverweightKg, const Budget &budget);

} // namespace loadwright::finish
