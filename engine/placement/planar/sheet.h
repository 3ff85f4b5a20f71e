// Rectangles in a rectangle: what the two flat layouts have in common.
#pragma once

#include "engine/model/amount.h"

#include <array>
#include <vector>

namespace loadwright::planar {

/// A distance in steps of the common divisor of the pieces' sizes on its axis.
using Span = std::int64_t;
/// What a search maximises, in whole steps.
using TileProfit = std::int64_t;
using TileTypeIndex = std::uint32_t;

/// The two directions of a sheet. `across` is y under `floor` and z under `side`.
enum Direction : std::uint8_t { along, across };
inline constexpr std::array bothDirections{along, across};
[[nodiscard]] constexpr Direction otherThan(Direction direction) { return direction == along ? across : along; }

/// By Direction.
using Spans = std::array<Span, 2>;

[[nodiscard]] constexpr double areaOf(const Spans &size)
{
    return static_cast<double>(size[along]) * static_cast<double>(size[across]);
}

struct TileType {
    Spans size{};
    TileProfit profit = 0;
};

/// Each tile type fits the sheet, may be used any number of times, and is never turned.
struct Sheet {
    Spans size{};
    std::vector<TileType> types{};

    /// The most profit per area of any tile type.
    [[nodiscard]] double bestDensity() const;
};

struct Tile {
    TileTypeIndex type = 0;
    Spans low{};
    Spans size{};

    [[nodiscard]] Span high(Direction direction) const { return low[direction] + size[direction]; }
    bool operator==(const Tile &) const = default;
};

/// Tiles that do not overlap.
using Pattern = std::vector<Tile>;

/// Slides each tile toward 0 until it meets another or the edge. Returns whether any moved.
bool pushTogether(Pattern &pattern, Direction direction);
/// Pushes both ways until no tile can move, which leaves each on discretisation points.
void pushIntoCorner(Pattern &pattern);

} // namespace loadwright::planar
