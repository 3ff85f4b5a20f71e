// Separated text as RFC 4180 has it, and as programs really write it: any line ends, spaces around quotes, quotes
// inside plain cells, and Excel's `="007"`.
#pragma once

#include "engine/io/parsing/cell_grid.h"
#include "engine/io/parsing/pace.h"

namespace loadwright::io {

/// The separator that a first line such as `sep=;` names.
[[nodiscard]] std::optional<char> declaredSeparator(std::string_view text);

/// Throws Unreadable for a quote that is never closed, and past the limits.
[[nodiscard]] CellGrid parseCsv(std::string_view text, char separator, Pace pace = {});

/// The first rows only, up to anything malformed.
[[nodiscard]] CellGrid sampleCsv(std::string_view text, char separator);

} // namespace loadwright::io
