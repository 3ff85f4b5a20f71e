// Fully supported stacks under `side`, by dynamic programming. A room with a flat floor is filled by two rooms side by
// side; by a slab with a room on it; or by a step: two slabs of unequal height, a third that levels part of the lower
// with the higher, and a room on each of the two levels. The step is the five-block cut with full support, and gives
// stacks that no guillotine cut divides.
//
// It keeps pressure and carried load as it builds, on the safe side. Where the support rule is off, any filled room
// serves as a slab. Copies are unlimited. With n discretisation points a side there are n² cells of up to n cuts each;
// steps cost up to the cube of the number of slabs.
#pragma once

#include "engine/placement/planar/flat_problem.h"
#include "engine/search/work_limit.h"

namespace loadwright::planar {

struct StackOptions {
    /// Past this many cells, the orientations of least profit per area are left out.
    std::size_t mostCells = 4'000'000;
    /// Stacks kept for each cell. One is enough where nothing limits what may stand on what.
    std::size_t places = 1;
    /// Spent on steps, beside the search's own work; 0 for guillotine cuts only.
    WorkLimit::Steps stepWork = 0;
    /// Of the room's height: a slab that is higher is a single row of pieces.
    double slabShare = 1;
    /// Stacks that cannot be part of one with this much profit are dropped.
    TileProfit wanted = 0;
};

struct StackResult {
    Pattern pattern;
    TileProfit profit = 0;
    bool finished = false; ///< no work ran out
};

[[nodiscard]] StackResult buildStacks(const FlatProblem &flat, const StackOptions &options, WorkLimit &work);

} // namespace loadwright::planar
