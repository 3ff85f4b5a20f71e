#pragma once

#include "engine/placement/planar/flat_problem.h"

namespace loadwright::planar {

/// No load has more profit, whatever its pattern: the least of the strip bound and of the fractional knapsacks over the
/// usable area and over each capacity. The sheet has at most BlockTable::mostTypes tile types.
[[nodiscard]] TileProfit profitBound(const FlatProblem &flat);

} // namespace loadwright::planar
