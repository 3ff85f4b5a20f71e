// The one form in which a table is held between a file and a Problem: what import gives, the window edits and a
// project stores. Columns bear Loadwright's own names. Cells are UTF-8 text: numbers in mm, kg and m³ with a decimal
// point, `yes` and `no`, lists with `|`. A cell that could not be understood keeps the text that was typed.
#pragma once

#include "engine/model/errors.h"

#include <map>

namespace loadwright::io {

struct TableColumn {
    std::string name{};               ///< such as `weight` or `uses:places`
    std::vector<std::string> cells{}; ///< by row

    bool operator==(const TableColumn &) const = default;
};

/// The cells of one row, by column name.
using RowCells = std::map<std::string, std::string>;

struct Table {
    TableKind kind = TableKind::Packages;
    std::vector<TableColumn> columns{}; ///< all of one length
    std::string source{};               ///< the file that it came from, for messages; may be empty
    std::vector<std::size_t> lines{};   ///< each row's line in that file, 0 for one added since; may be empty

    [[nodiscard]] std::size_t rowCount() const { return columns.empty() ? 0 : columns.front().cells.size(); }
    /// Null when there is no such column.
    [[nodiscard]] const TableColumn *find(std::string_view name) const;
    /// Adds the column, empty, if it is not there.
    TableColumn &column(std::string_view name);
    /// The cells that are not empty.
    [[nodiscard]] RowCells row(std::size_t index) const;
    /// Adds columns as needed.
    void appendRow(const RowCells &cells);

    bool operator==(const Table &) const = default;
};

/// `packages` or `compartments`.
[[nodiscard]] std::string_view nameOf(TableKind kind);

} // namespace loadwright::io
