#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::walls {

using guards::across;
using guards::along;
using guards::Coord; // here always in µm
using guards::Cuboid;
using guards::OrientationIndex;
using guards::SimpleBlock;
using guards::up;

enum class BatchPattern : std::uint8_t {
    Even,   ///< the same number of layers in each of its walls
    Full,   ///< each wall up to the top, and what remains in low layers of full width
    Narrow, ///< the same, but what remains in stacks of full height
};

/// Pieces of one package that are fetched together, and how they are to be built into walls.
struct Batch {
    std::int32_t row = 0; ///< in the packages of the search
    std::int32_t pieces = 0;
    std::int32_t stop = 0;        ///< a package without one goes with any stop
    std::int32_t orientation = 0; ///< in Problem::orientations()
    Coord top = 0;                ///< no stack of it rises above this, but one layer always goes on the floor
    std::int32_t mostAcross = 0;  ///< on the floor of one wall; 0 is no limit
    std::int32_t deep = 1;        ///< pieces, in a wall that it starts
    BatchPattern pattern = BatchPattern::Even;
    bool joins = false;      ///< it goes beside and on top of the batches before it, where there is room
    bool mayTurn = false;    ///< it fills what is left of the width with turned pieces
    bool isCentred = false;  ///< a narrow wall that it starts stands in the middle, and not at a side
    bool isMirrored = false; ///< a wall that it starts has its weight on the side that is heavier already

    bool operator==(const Batch &) const = default;
};

/// One load in its loading order. The stops never rise.
using BatchSequence = std::vector<Batch>;

} // namespace loadwright::walls
