// Which boxes see each other along an axis, with nothing between them. A sweep keeps the faces that are in view as
// disjoint rectangles in a grid with cells about the size of a box, so the cost is near-linear in the number of boxes.
// A rule about any two boxes in line, if it is transitive, holds for all such pairs when it holds for these.
#pragma once

#include "engine/model/plan.h"

namespace loadwright {

using ItemIndex = std::size_t; ///< in Load::items

/// `far` starts further along the axis than `near`, or at the same place.
struct Facing {
    ItemIndex near = 0;
    ItemIndex far = 0;
};

/// The items whose boxes have a size and lie within reach of exact arithmetic. All sweeps take only these.
[[nodiscard]] std::vector<ItemIndex> solidItems(const Load &load);

/// Each facing pair once, in order of where `far` starts. If any boxes overlap, some pair here does.
[[nodiscard]] std::vector<Facing> facingPairs(const Load &load, std::vector<ItemIndex> items, Axis axis);

/// For each item, the largest sum of `amounts` over the boxes above any one point of its top.
[[nodiscard]] std::vector<double> heaviestAbove(const Load &load, std::vector<ItemIndex> items,
                                                const std::vector<double> &amounts);

} // namespace loadwright
