// From a source's bytes to a grid: the choice of encoding and separator, or of sheet.
#pragma once

#include "engine/io/parsing/cell_grid.h"
#include "engine/io/parsing/pace.h"

namespace loadwright::io {

/// How well the first rows of a sheet with this name suit the reader; 0 for not at all.
using Appraisal = std::function<int(const CellGrid &sample, std::string_view sheetName)>;

/// Records the choices, the name for messages and any remarks in `result`. Throws Unreadable, also for an empty table.
[[nodiscard]] CellGrid openSheet(const Source &source, const ImportOptions &options, const Appraisal &appraise,
                                 Import &result, const Pace &pace);

} // namespace loadwright::io
