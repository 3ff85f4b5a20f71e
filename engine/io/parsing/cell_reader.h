// Reads one typed cell of a known kind, and says why where it cannot.
#pragma once

#include "engine/io/parsing/number.h"

namespace loadwright::io {

struct CellFormat {
    CellKind kind = CellKind::Text;
    std::optional<Unit> unit{}; ///< of a number that names none
    DecimalMark mark = DecimalMark::Point;
};

struct CellReading {
    std::string text{};         ///< for a Table; never of its kind when there is a fault
    std::string fault{};        ///< empty when the cell is understood
    std::optional<Unit> unit{}; ///< the one that the cell itself names
};

[[nodiscard]] CellReading readCell(std::string_view typed, const CellFormat &format);

/// A reading that keeps the typed text, with a `?` after it where a Table would otherwise take it for good.
[[nodiscard]] CellReading badCell(CellKind kind, std::string_view typed, std::string fault);

/// Whether the text is a number, perhaps with a unit or a currency.
[[nodiscard]] bool looksNumeric(std::string_view typed);

} // namespace loadwright::io
