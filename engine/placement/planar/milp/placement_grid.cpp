#include "engine/placement/planar/milp/placement_grid.h"

namespace loadwright::planar {

PlacementGrid::PlacementGrid(const FlatProblem &flat, GridPoints kind)
    : m_flat(flat)
    , m_kind(kind)
    , m_places(flat.orientations().size())
{
    for (const Direction direction : bothDirections) {
        std::vector<Span> &points = m_points[direction];
        points = discretisationPoints(flat.sheet(), direction);
        if (kind == GridPoints::Raster)
            points = rasterPoints(points);
        for (std::size_t orientation = 0; orientation < m_places.size(); ++orientation) {
            const Span last = flat.sheet().size[direction] - flat.orientations()[orientation].type.size[direction];
            m_places[orientation][direction] =
                static_cast<std::size_t>(std::ranges::upper_bound(points, last) - points.begin());
        }
    }
    for (const std::array<std::size_t, 2> &places : m_places)
        m_firstColumn.push_back(m_firstColumn.back() + places[along] * places[across]);
}

std::pair<std::size_t, std::size_t> PlacementGrid::pointsIn(TileTypeIndex orientation, Direction direction,
                                                            Stretch stretch) const
{
    const std::span<const Span> points = std::span(m_points[direction]).first(m_places[orientation][direction]);
    return {std::ranges::lower_bound(points, stretch.min) - points.begin(),
            std::ranges::upper_bound(points, stretch.max) - points.begin()};
}

Pattern PlacementGrid::patternOf(std::span<const double> values) const
{
    Pattern pattern;
    forEachPlace([&](std::size_t column, const Tile &tile) {
        if (values[column] > 0.5)
            pattern.push_back(tile);
    });
    return pattern;
}

std::vector<std::size_t> PlacementGrid::columnsOf(Pattern pattern) const
{
    if (!m_flat.rules().support)
        pushIntoCorner(pattern);
    std::vector<std::size_t> columns;
    for (Tile tile : pattern) {
        // Seen from the far corner and rounded down, a discretisation point is a raster point.
        for (const Direction d : bothDirections) {
            if (m_kind == GridPoints::Raster)
                tile.low[d] = *std::prev(std::ranges::upper_bound(m_points[d], m_points[d].back() - tile.high(d)));
        }
        forEachPlace(tile.type, {tile.low[along], tile.low[along]}, {tile.low[across], tile.low[across]},
                     [&](std::size_t column, const Tile &) { columns.push_back(column); });
    }
    return columns;
}

} // namespace loadwright::planar
