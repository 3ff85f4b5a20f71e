// The catalogue of the columns that the two tables may have.
#pragma once

#include "engine/model/errors.h"

namespace loadwright::io {

/// What the cells of a column hold.
enum class CellKind : std::uint8_t {
    Text,
    List,  ///< texts between `|`
    Count, ///< a whole number or `unlimited`
    Whole,
    YesNo,
    Rotation, ///< `fixed`, `any`, or a list of `upright`, `on-side` and `on-end`
    Length,   ///< mm
    Mass,     ///< kg
    Volume,   ///< m³
    Pressure, ///< kg/m²
    Money,
    Percent,
    Number,
};

[[nodiscard]] constexpr bool isNumeric(CellKind kind)
{
    return kind != CellKind::Text && kind != CellKind::List && kind != CellKind::YesNo && kind != CellKind::Rotation;
}

struct ColumnInfo {
    std::string name{};  ///< in files and in a Table
    std::string title{}; ///< for a planner, without a unit
    CellKind kind = CellKind::Text;
    std::string help{}; ///< a sentence or two, with what an empty cell means
};

/// The fixed columns, in their usual order.
[[nodiscard]] const std::vector<ColumnInfo> &columnsOf(TableKind table);
/// A fixed column, or that of a further measure.
[[nodiscard]] std::optional<ColumnInfo> columnNamed(TableKind table, std::string_view name);
/// What the names of further measures' columns start with: `uses:` or `max:`.
[[nodiscard]] std::string_view measurePrefix(TableKind table);

} // namespace loadwright::io
