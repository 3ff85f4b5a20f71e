#pragma once

#include "engine/model/objective.h"

namespace loadwright {

/// The fewest pieces that last longer than this time.
[[nodiscard]] inline Count piecesOutlasting(const Objective &time, Rate demand)
{
    const Count pieces = piecesLasting(time, demand);
    return Objective(pieces, demand) == time ? pieces + 1 : pieces;
}

} // namespace loadwright
