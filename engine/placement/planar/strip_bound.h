// An upper bound on what a rectangle or an L can hold. Any line through a pattern crosses tile types whose sizes fit
// that line, so a knapsack over one line, times the breadth, bounds the whole. Costs points × tile types to set up, and
// holds only on complete scales.
#pragma once

#include "engine/placement/planar/scale.h"

namespace loadwright::planar {

/// The far corner of a rectangle that starts at 0, by Direction.
using PointPair = std::array<PointIndex, 2>;

/// A bound that was summed in floating point, with a margin above its rounding errors.
[[nodiscard]] inline TileProfit profitWithin(double bound)
{
    return static_cast<TileProfit>(std::min(bound * (1 + 1e-10), 0x1p61));
}

class StripBound {
public:
    /// The scales must outlive it.
    StripBound(const Sheet &sheet, const Scales &scales);

    [[nodiscard]] TileProfit of(PointPair corner) const { return of(corner, corner); }
    /// For the rectangle up to `outer`, less what lies beyond `inner` in both directions.
    [[nodiscard]] TileProfit of(PointPair outer, PointPair inner) const
    {
        return profitWithin(std::min(byLines(along, outer, inner), byLines(across, outer, inner)));
    }
    /// For the rest of the sheet, wherever a block of this size lies.
    [[nodiscard]] TileProfit around(const Spans &block) const
    {
        return profitWithin(std::min(aroundByLines(along, block), aroundByLines(across, block)));
    }

private:
    struct Line {
        double length = 0;
        double profit = 0; ///< the most per unit of breadth
    };

    [[nodiscard]] double byLines(Direction direction, PointPair outer, PointPair inner) const
    {
        const Direction sideways = otherThan(direction);
        const double longLines = m_lines[sideways][inner[sideways]].length;
        const double shortLines = m_lines[sideways][outer[sideways]].length - longLines;
        return m_lines[direction][outer[direction]].profit * longLines
               + m_lines[direction][inner[direction]].profit * shortLines;
    }

    [[nodiscard]] double aroundByLines(Direction direction, const Spans &block) const
    {
        const Scale &scale = m_scales[direction];
        const auto blocked = static_cast<double>(block[otherThan(direction)]);
        return m_lines[direction][scale.below(scale[scale.last()] - block[direction])].profit * blocked
               + m_lines[direction].back().profit * (m_lines[otherThan(direction)].back().length - blocked);
    }

    const Scales &m_scales;
    std::array<std::vector<Line>, 2> m_lines;
};

} // namespace loadwright::planar
