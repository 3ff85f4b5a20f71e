#pragma once

#include "engine/placement/planar/flat_problem.h"

namespace loadwright::planar {

/// No load has more worth, whatever its pattern: the least of the strip bound and of the fractional knapsacks over the
/// usable area and over each capacity. The sheet has at most BlockTable::mostShapes shapes.
[[nodiscard]] Worth worthBound(const FlatProblem &flat);

} // namespace loadwright::planar
