// The grid model's rows for support and load bearing under `side` (Gonçalves and Queiroz 2014, equations 7 and 8).
// Tipping under a carried load and the sharing of that load are not linear; the rows come near, and the checker
// decides.
#pragma once

#include "engine/placement/planar/milp/placement_grid.h"
#include "engine/search/lp/glpk_integer.h"

namespace loadwright::planar {

using Terms = std::vector<lp::Term>;

/// `lengthwiseTerms` is the number of points along x that each column covers, summed over the columns.
[[nodiscard]] double estimateStackingTerms(const PlacementGrid &grid, double lengthwiseTerms);
/// Under the support rule, the grid must have all discretisation points.
void addStackingRows(lp::IntegerProgram &program, const PlacementGrid &grid, const Budget &budget);

} // namespace loadwright::planar
