// The nine ways to divide an L into two, numbered B1 to B9 by Birgin, Lobato and Morabito. Each is one rule for the
// lengths and one for the breadths, which vary independently.
#pragma once

#include "engine/placement/planar/scale.h"

namespace loadwright::planar {

/// An L in one direction, measured from its outer corner.
struct Arms {
    PointIndex outer = 0;
    PointIndex inner = 0;

    bool operator==(const Arms &) const = default;
};

/// Where a part lies in its parent, in one direction.
struct Part {
    Arms arms{};
    bool mirrored = false;
    Span corner = 0; ///< of its outer corner; it extends down from there when mirrored, else up
};

/// Both parts of a division, in one direction.
using PartPair = std::array<Part, 2>;

enum class SplitRule : std::uint8_t {
    B1Along,
    B1Across,
    B2Along,
    B2Across,
    B3,
    B8Along,
    B8Across,
    B6Along,
    B6Across,
};

/// By Direction.
using Division = std::array<SplitRule, 2>;

/// B1, B5, B2, B4, B3, B8 and B9.
inline constexpr std::array<Division, 7> divisionsOfAnL{{{SplitRule::B1Along, SplitRule::B1Across},
                                                         {SplitRule::B1Across, SplitRule::B1Along},
                                                         {SplitRule::B2Along, SplitRule::B2Across},
                                                         {SplitRule::B2Across, SplitRule::B2Along},
                                                         {SplitRule::B3, SplitRule::B3},
                                                         {SplitRule::B8Along, SplitRule::B8Across},
                                                         {SplitRule::B8Across, SplitRule::B8Along}}};
/// B6 and B7, which include the guillotine cuts.
inline constexpr std::array<Division, 2> divisionsOfARectangle{
    {{SplitRule::B6Along, SplitRule::B6Across}, {SplitRule::B6Across, SplitRule::B6Along}}};

/// Every way to apply the rule at the raster points of the outer arm.
[[nodiscard]] std::vector<PartPair> splitsOf(const Scale &scale, Arms arms, SplitRule rule);

} // namespace loadwright::planar
