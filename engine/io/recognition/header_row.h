#pragma once

#include "engine/io/import.h"
#include "engine/io/parsing/cell_grid.h"

namespace loadwright::io {

struct Header {
    std::size_t firstRow = 0;         ///< in the grid
    std::size_t firstDataRow = 0;     ///< the same as firstRow when there is no header
    std::vector<std::string> texts{}; ///< by column; a header of several rows is joined
    int score = 0;                    ///< how much of it is understood

    [[nodiscard]] bool exists() const { return firstDataRow > firstRow; }
};

/// The row near the top in which most is understood, with any rows of groups, units or translations beside it.
/// Throws Unreadable when the options name a line that holds nothing.
[[nodiscard]] Header findHeader(const CellGrid &grid, TableKind table, const ImportOptions &options);

/// By the headers, and by the name of the sheet or the file.
[[nodiscard]] TableKind guessKind(const CellGrid &grid, std::string_view name, const ImportOptions &options);
/// Whether the name of a sheet or a file has a word for this kind of table.
[[nodiscard]] bool namesKind(std::string_view name, TableKind table);

/// What the options say of a header; null for nothing.
[[nodiscard]] const Mapping *mappingFor(std::string_view header, const ImportOptions &options);

} // namespace loadwright::io
