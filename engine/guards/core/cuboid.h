// The searches' own geometry: lengths in steps of the pieces' common divisor, and axes by number.
#pragma once

#include <array>
#include <cstdint>

namespace loadwright::guards {

using Coord = std::int32_t;
using Size = std::array<Coord, 3>;

inline constexpr int along = 0;
inline constexpr int across = 1;
inline constexpr int up = 2;
inline constexpr int noAxis = -1;
/// More than the longest valid length in µm. No sum of two coordinates overflows.
inline constexpr Coord longestSide = (1 << 30) - 1;

/// A corner of a cuboid. Bit n is set when it lies at the high end of axis n.
using Corner = std::uint8_t;

[[nodiscard]] constexpr bool isHigh(Corner corner, int axis) { return (corner >> axis & 1) != 0; }
[[nodiscard]] constexpr double volumeOf(const Size &size) { return static_cast<double>(size[0]) * size[1] * size[2]; }

/// For the innermost loops, where a mispredicted branch costs more than all the comparisons.
template <class... Differences>
[[nodiscard]] constexpr bool noneNegative(Differences... differences)
{
    return (differences | ...) >= 0;
}

[[nodiscard]] constexpr bool fitsIn(const Size &size, const Size &room)
{
    return noneNegative(room[0] - size[0], room[1] - size[1], room[2] - size[2]);
}

struct Cuboid {
    Size low{};
    Size high{};

    [[nodiscard]] static constexpr Cuboid at(const Size &low, const Size &size)
    {
        return {low, {low[0] + size[0], low[1] + size[1], low[2] + size[2]}};
    }
    [[nodiscard]] constexpr Size size() const { return {high[0] - low[0], high[1] - low[1], high[2] - low[2]}; }
    /// Whether the two share more than a boundary along this axis alone.
    [[nodiscard]] constexpr bool meets(const Cuboid &other, int axis) const
    {
        return noneNegative(other.high[axis] - low[axis] - 1, high[axis] - other.low[axis] - 1);
    }
    [[nodiscard]] constexpr bool meetsInPlan(const Cuboid &other) const
    {
        return meets(other, along) && meets(other, across);
    }
    [[nodiscard]] constexpr bool overlaps(const Cuboid &other) const
    {
        return noneNegative(other.high[0] - low[0] - 1, high[0] - other.low[0] - 1, other.high[1] - low[1] - 1,
                            high[1] - other.low[1] - 1, other.high[2] - low[2] - 1, high[2] - other.low[2] - 1);
    }
    /// Whether the two share at least a point.
    [[nodiscard]] constexpr bool touches(const Cuboid &other) const
    {
        return noneNegative(other.high[0] - low[0], high[0] - other.low[0], other.high[1] - low[1],
                            high[1] - other.low[1], other.high[2] - low[2], high[2] - other.low[2]);
    }
    [[nodiscard]] constexpr bool contains(const Cuboid &other) const
    {
        return noneNegative(other.low[0] - low[0], other.low[1] - low[1], other.low[2] - low[2],
                            high[0] - other.high[0], high[1] - other.high[1], high[2] - other.high[2]);
    }
    /// A cuboid of this size, pushed into a corner of this one.
    [[nodiscard]] constexpr Cuboid inCorner(Corner corner, const Size &part) const
    {
        Size start{};
        for (int axis = 0; axis < 3; ++axis)
            start[axis] = isHigh(corner, axis) ? high[axis] - part[axis] : low[axis];
        return at(start, part);
    }
};

} // namespace loadwright::guards
