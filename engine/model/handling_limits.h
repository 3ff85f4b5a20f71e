// The figures by which Handling is measured.
#pragma once

#include "engine/model/amount.h"

namespace loadwright {

/// A wall or a neighbour this close holds a stack. The CTU Code asks that the voids in any horizontal direction add up
/// to no more than this.
inline constexpr Length largestFreeGap = Length::whole(150);
/// How far a loader leans over what is already on board.
inline constexpr Length loadersReach = Length::whole(1000);
/// A heavier piece belongs on the floor.
inline constexpr Mass heaviestStacked = Mass::whole(100);
/// From this weight on, a piece is not held by goods in front of it that weigh a fifth of it or less.
inline constexpr Mass heavyPiece = Mass::whole(250);
inline constexpr Count lightGoodsRatio = 5;

/// In tenths of g, by EN 12195-1 for road transport.
inline constexpr Count forwardTenths = 8;
inline constexpr Count sidewaysTenths = 5;

} // namespace loadwright
