#pragma once

#include "engine/io/table.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

/// "26 pieces · 12,603 kg". Nothing for compartments, and for packages of which a quantity is unlimited or a cell bad.
[[nodiscard]] std::optional<QString> totalsOf(const io::Table &table, DisplayUnits units);

} // namespace loadwright::ui
