// An upper bound on what a rectangle or an L can hold. Any line through a pattern crosses shapes whose sizes fit that
// line, so a knapsack over one line, times the breadth, bounds the whole. Costs points × shapes to set up, and holds
// only on complete scales.
#pragma once

#include "engine/placement/planar/scale.h"

namespace loadwright::planar {

/// The far corner of a rectangle that starts at 0, by Direction.
using Corner = std::array<PointIndex, 2>;

class StripBound {
public:
    StripBound(const Sheet &sheet, const Scales &scales);

    [[nodiscard]] Worth of(Corner corner) const { return of(corner, corner); }
    /// For the rectangle up to `outer`, less what lies beyond `inner` in both directions.
    [[nodiscard]] Worth of(Corner outer, Corner inner) const
    {
        // The margin is far above the rounding errors of the sums.
        const double bound = std::min(byLines(along, outer, inner), byLines(across, outer, inner)) * (1 + 1e-10);
        return static_cast<Worth>(std::min(bound, 0x1p61));
    }

private:
    struct Line {
        double length = 0;
        double worth = 0; ///< the most per unit of breadth
    };

    [[nodiscard]] double byLines(Direction direction, Corner outer, Corner inner) const
    {
        const Direction sideways = otherThan(direction);
        const double longLines = m_lines[sideways][inner[sideways]].length;
        const double shortLines = m_lines[sideways][outer[sideways]].length - longLines;
        return m_lines[direction][outer[direction]].worth * longLines
               + m_lines[direction][inner[direction]].worth * shortLines;
    }

    std::array<std::vector<Line>, 2> m_lines;
};

} // namespace loadwright::planar
