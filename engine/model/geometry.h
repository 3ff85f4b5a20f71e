// x runs from the front wall to the door, y across, z up from the floor.
#pragma once

#include "engine/model/amount.h"

#include <array>

namespace loadwright {

enum class Axis : std::uint8_t { X, Y, Z };
inline constexpr std::array<Axis, 3> allAxes{Axis::X, Axis::Y, Axis::Z};

/// One value for each axis.
template <class T>
struct PerAxis {
    T x{};
    T y{};
    T z{};

    constexpr T &operator[](Axis axis) { return axis == Axis::X ? x : axis == Axis::Y ? y : z; }
    constexpr const T &operator[](Axis axis) const { return axis == Axis::X ? x : axis == Axis::Y ? y : z; }
    constexpr auto operator<=>(const PerAxis &) const = default;
};

using Position = PerAxis<Length>;
/// Length along x, width along y, height along z.
using Extent = PerAxis<Length>;

/// Of any size or position: 1 km.
inline constexpr Length longestLength = Length::whole(1'000'000);

[[nodiscard]] constexpr Volume volumeOf(const Extent &size) { return size.x * size.y * size.z; }

struct Box {
    Position low; ///< the lowest corner
    Extent size;

    [[nodiscard]] constexpr Length high(Axis axis) const { return low[axis] + size[axis]; }
    /// In mm.
    [[nodiscard]] constexpr double centre(Axis axis) const { return low[axis].toDouble() + size[axis].toDouble() / 2; }
    /// Whether the two share more than a boundary when seen along this axis alone.
    [[nodiscard]] constexpr bool meets(const Box &other, Axis axis) const
    {
        return low[axis] < other.high(axis) && other.low[axis] < high(axis);
    }
    [[nodiscard]] constexpr bool overlaps(const Box &other) const
    {
        return meets(other, Axis::X) && meets(other, Axis::Y) && meets(other, Axis::Z);
    }
    constexpr auto operator<=>(const Box &) const = default;
};

} // namespace loadwright
