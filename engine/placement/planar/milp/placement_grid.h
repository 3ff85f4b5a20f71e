// The places that the grid model gives each orientation, numbered as the model's first columns.
#pragma once

#include "engine/placement/planar/flat_problem.h"
#include "engine/placement/planar/scale.h"

namespace loadwright::planar {

enum class GridPoints : std::uint8_t { Discretisation, Raster };

class PlacementGrid {
public:
    /// From `min` to `max`, both included.
    struct Stretch {
        Span min = 0;
        Span max = std::numeric_limits<Span>::max();
    };

    /// The problem must outlive it.
    PlacementGrid(const FlatProblem &flat, GridPoints kind);

    [[nodiscard]] const FlatProblem &flat() const { return m_flat; }
    [[nodiscard]] GridPoints kind() const { return m_kind; }
    /// Empty when there are more than `mostPoints`.
    [[nodiscard]] const std::vector<Span> &points(Direction direction) const { return m_points[direction]; }
    /// How many points, from the first, leave room for the orientation.
    [[nodiscard]] std::size_t placesOf(TileTypeIndex orientation, Direction direction) const
    {
        return m_places[orientation][direction];
    }
    [[nodiscard]] std::size_t columnCount() const { return m_firstColumn.back(); }

    /// Calls visit(column, tile) for each place of the orientation with its low corner in both stretches.
    template <class Visit>
    void forEachPlace(TileTypeIndex orientation, Stretch lengthwise, Stretch crosswise, const Visit &visit) const
    {
        const auto [firstX, endX] = pointsIn(orientation, along, lengthwise);
        const auto [firstY, endY] = pointsIn(orientation, across, crosswise);
        for (std::size_t x = firstX; x < endX; ++x) {
            for (std::size_t y = firstY; y < endY; ++y) {
                visit(m_firstColumn[orientation] + x * m_places[orientation][across] + y,
                      Tile{orientation,
                           {m_points[along][x], m_points[across][y]},
                           m_flat.orientations()[orientation].type.size});
            }
        }
    }
    /// The same for every place of every orientation.
    template <class Visit>
    void forEachPlace(const Visit &visit) const
    {
        for (TileTypeIndex orientation = 0; orientation < m_places.size(); ++orientation)
            forEachPlace(orientation, {}, {}, visit);
    }
    /// The low corners from which the orientation covers a point.
    [[nodiscard]] Stretch covering(TileTypeIndex orientation, Direction direction, Span point) const
    {
        return {point - m_flat.orientations()[orientation].type.size[direction] + 1, point};
    }

    /// The tiles whose columns are 1.
    [[nodiscard]] Pattern patternOf(std::span<const double> values) const;
    /// The columns of the pattern's tiles, after pushing them onto points where no rule forbids that.
    /// A tile that is on no point has none.
    [[nodiscard]] std::vector<std::size_t> columnsOf(Pattern pattern) const;

private:
    [[nodiscard]] std::pair<std::size_t, std::size_t> pointsIn(TileTypeIndex orientation, Direction direction,
                                                               Stretch stretch) const;

    const FlatProblem &m_flat;
    GridPoints m_kind;
    Points m_points;
    std::vector<std::array<std::size_t, 2>> m_places;
    std::vector<std::size_t> m_firstColumn{0}; ///< by orientation, and one past the end
};

} // namespace loadwright::planar
