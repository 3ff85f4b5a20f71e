// A column of a file that import reads, with what is known of it so far.
#pragma once

#include "engine/io/recognition/header_words.h"

namespace loadwright::io {

/// What an amount in a packing list is the amount of.
enum class Basis : std::uint8_t { Piece, Line, Article };

/// A total in the file that the column's amounts add up to on one basis only.
struct StatedTotal {
    Basis basis = Basis::Piece;
    std::size_t line = 0;
};

struct UsedColumn {
    std::size_t index = 0; ///< in the grid
    ColumnInfo target{};
    std::optional<Unit> unit{}; ///< of the cells that name none
    bool headerHasUnit = false;
    bool unitIsChosen = false; ///< by a mapping in the options
    bool isChosen = false;     ///< the same for its target
    HeaderReading reading{};
    std::optional<std::size_t> unitColumn{}; ///< in the grid; it gives the unit row by row
    std::optional<StatedTotal> total{};
    /// By row of the grid, the row that holds its merged cell. Empty for a column without merged cells.
    std::vector<std::uint32_t> mergedInto{};
    /// By row of the grid, what was worked out in place of the cell, in mm, kg and m³. May be empty.
    std::vector<std::string> derived{};
    bool isDerived = false; ///< it is worked out from the column at `index`, which has a target of its own

    [[nodiscard]] bool holdsSizes() const { return target.name.starts_with("sizes"); }
    [[nodiscard]] bool isMergedUp(std::size_t row) const { return !mergedInto.empty() && mergedInto[row] != row; }
    [[nodiscard]] bool isDerivedAt(std::size_t row) const { return !derived.empty() && !derived[row].empty(); }
    /// The cells of a column of amounts for one article are derived as those of the line.
    [[nodiscard]] bool isPerLine() const { return basis() != Basis::Piece; }
    [[nodiscard]] Basis basis() const;
    [[nodiscard]] std::string field() const;
    /// Whether it adds up over the pieces: a weight, a volume, a value or a further measure.
    [[nodiscard]] bool isAdditive() const;
    void retarget(std::string_view name);
};

/// Targets with the same field say the same thing, so only one of them can be read.
[[nodiscard]] std::string fieldOf(const std::string &target);
/// Such as `total_weight`; it is no target where the field has no such basis.
[[nodiscard]] std::string targetOf(const std::string &field, Basis basis);

} // namespace loadwright::io
