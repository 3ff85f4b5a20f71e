// One cell, between the way that people write it and the way that a Table holds it.
#pragma once

#include "engine/io/units.h"

namespace loadwright::io {

struct CellStyle {
    Units units{};                         ///< of a number that names none
    DecimalMark mark = DecimalMark::Point; ///< settles `1,200`; `1,2` and `1.2` are read under either
};

/// The text for a Table: `1,2 m` gives `1200` and `ja` gives `yes`. Text that is not understood comes back as typed,
/// and is then a fault of the table.
[[nodiscard]] std::string canonicalCell(CellKind kind, std::string_view typed, const CellStyle &style = {});

/// A Table's cell in the style's units and decimal mark, such that canonicalCell() gives it back exactly.
[[nodiscard]] std::string styledCell(CellKind kind, std::string_view canonical, const CellStyle &style = {});

/// Why a Table's cell is not of its kind, such as `"wide" is not a number`; or nothing. Ranges are Problem's to judge.
[[nodiscard]] std::optional<std::string> cellFault(CellKind kind, std::string_view canonical);

} // namespace loadwright::io
