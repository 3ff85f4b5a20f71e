// Bit sets that tell, 64 at a time, which of a list of sizes fit a space. Lengths are grouped into classes, so the
// answers are coarse where the room is many steps long.
#pragma once

#include "engine/guards/core/cuboid.h"

#include <span>
#include <vector>

namespace loadwright::blocks {

using namespace guards;

using Word = std::uint64_t;
inline constexpr std::size_t wordBits = 64;

[[nodiscard]] constexpr Word bitOf(std::size_t index) { return Word{1} << index % wordBits; }

/// The least shift to the right that brings a length below this many classes.
[[nodiscard]] int shiftToFit(Coord length, Coord classes);

class SizeTable {
public:
    /// One bit set for each axis.
    using Rows = std::array<const Word *, 3>;

    SizeTable() = default;
    SizeTable(const Size &room, std::span<const Size> sizes, Coord mostClasses);

    [[nodiscard]] std::size_t words() const { return m_words; }
    /// At least the sizes that are no longer than this.
    [[nodiscard]] Rows within(const Size &size) const { return rowsAt(size, 1); }
    /// Only sizes that are shorter than this.
    [[nodiscard]] Rows shorterThan(const Size &size) const { return rowsAt(size, 0); }

private:
    [[nodiscard]] Rows rowsAt(const Size &size, int offset) const
    {
        const auto row = [&](int axis) { return &m_rows[axis][((size[axis] >> m_shift[axis]) + offset) * m_words]; };
        return {row(along), row(across), row(up)};
    }

    std::size_t m_words = 0;
    std::array<int, 3> m_shift{};
    std::array<std::vector<Word>, 3> m_rows; ///< row n holds the sizes of the classes below n
};

} // namespace loadwright::blocks
