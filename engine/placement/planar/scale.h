// The places worth trying along one direction of a sheet: the discretisation points of Herz (1972), which are the sums
// of the tile types' sizes, and the reduced raster points of Scheithauer and Terno (1996) among them.
#pragma once

#include "engine/placement/planar/sheet.h"

#include <algorithm>

namespace loadwright::planar {

using PointIndex = std::uint16_t;
inline constexpr std::size_t mostPoints = 30'000;

/// Ascending from 0. Empty when there are more than `mostPoints`.
[[nodiscard]] std::vector<Span> discretisationPoints(const Sheet &sheet, Direction direction);
/// For each discretisation point, the last one that fits in the room that it leaves.
[[nodiscard]] std::vector<Span> rasterPoints(const std::vector<Span> &discretisation);

/// Ascending points from 0, with a quick way to round down to them.
class Scale {
public:
    /// Keeps at most `limit` of the points, evenly picked. With none given, it spreads that many over `room`.
    Scale(std::vector<Span> points, Span room, std::size_t limit);

    /// Whether every point was kept.
    [[nodiscard]] bool isComplete() const { return m_complete; }
    [[nodiscard]] std::size_t size() const { return m_points.size(); }
    [[nodiscard]] PointIndex last() const { return static_cast<PointIndex>(m_points.size() - 1); }
    [[nodiscard]] Span operator[](std::size_t index) const { return m_points[index]; }
    /// The last point at or below a span, which lies from 0 to the last point.
    [[nodiscard]] PointIndex below(Span span) const
    {
        if (!m_below.empty())
            return m_below[static_cast<std::size_t>(span)];
        return static_cast<PointIndex>(std::ranges::upper_bound(m_points, span) - m_points.begin() - 1);
    }
    /// What is left of one point after a lower one, rounded down.
    [[nodiscard]] PointIndex rest(std::size_t whole, std::size_t part) const
    {
        return below(m_points[whole] - m_points[part]);
    }
    /// The raster points of a part that ends at `whole`, ascending. The k-th from the end is the rest of the k-th.
    [[nodiscard]] std::vector<PointIndex> cutsOf(PointIndex whole) const;

private:
    std::vector<Span> m_points;
    std::vector<PointIndex> m_below; ///< by span; empty where that would be too long
    bool m_complete = true;
};

/// By Direction.
using Scales = std::array<Scale, 2>;
using Points = std::array<std::vector<Span>, 2>;

/// The raster points in both directions; empty in one that has too many.
[[nodiscard]] Points rasterPointsOf(const Sheet &sheet);
/// Thins the points, the more numerous first, until they make at most about `cells` rectangles.
[[nodiscard]] Scales scalesWithin(const Sheet &sheet, const Points &points, std::size_t cells);

} // namespace loadwright::planar
