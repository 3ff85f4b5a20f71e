// Local search over the arrangements of one set of pieces, for the rules that a pattern does not know of. A move
// mirrors a part that straight cuts set apart, or swaps two pieces of one outline; neither can cause an overlap.
#pragma once

#include "engine/placement/planar/flat_problem.h"
#include "engine/search/budget.h"
#include "engine/search/random.h"

namespace loadwright::planar {

/// The arrangement that came nearest to keeping every rule, slid and balanced. It stops at the first that does, and
/// makes fewer moves the more pieces there are.
[[nodiscard]] Load rearranged(const FlatProblem &flat, Pattern pattern, const Budget &budget, Random &random);

} // namespace loadwright::planar
