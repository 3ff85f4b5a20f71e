// The integer program of Gonçalves and Queiroz (2014), after Beasley (1985): one 0-1 variable for each orientation at
// each point of a grid, and no point covered twice. It adds quantities, capacities and separation, and the corrected
// balance rows. For n points a side it has about n² variables an orientation and n⁴ terms.
#pragma once

#include "engine/placement/planar/milp/placement_grid.h"
#include "engine/search/lp/glpk_integer.h"

namespace loadwright::planar {

/// How the model treats the pieces that must be loaded.
enum class Required : std::uint8_t {
    Enforced,  ///< all are on board, and the objective is the profit
    Preferred, ///< they count for more than any optional piece
};

/// About how many coefficients the program would have, erring high. Takes time in orientations × points.
[[nodiscard]] double estimateTerms(const PlacementGrid &grid);

/// Its first columns are the grid's; one for each class of the separation rules follows, where there are any.
/// The budget may leave it unfinished.
[[nodiscard]] lp::IntegerProgram gridModel(const PlacementGrid &grid, Required required, const Budget &budget);

/// The values of that program's columns for a pattern.
[[nodiscard]] std::vector<double> valuesOf(const PlacementGrid &grid, const Pattern &pattern);

} // namespace loadwright::planar
