#pragma once

#include "engine/io/cell.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

[[nodiscard]] QString tableTitle(TableKind kind);
/// For a column of either table. A name that is no column's comes back as it is.
[[nodiscard]] QString columnTitle(const std::string &name);
/// The title, with the unit on a second line.
[[nodiscard]] QString columnHeading(const io::ColumnInfo &column, const io::Units &units);
[[nodiscard]] QString unitText(io::Unit unit);

/// How the tables show numbers and read those typed: in the units on display, with the locale's decimal mark.
[[nodiscard]] io::CellStyle cellStyleFor(DisplayUnits units);

} // namespace loadwright::ui
