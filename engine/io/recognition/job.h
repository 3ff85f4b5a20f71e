// What the stages of an import share, and the stages in their order.
#pragma once

#include "engine/io/parsing/pace.h"
#include "engine/io/recognition/header_row.h"

namespace loadwright::io {

/// A column of the file that is read.
struct UsedColumn {
    std::size_t index = 0; ///< in the grid
    ColumnInfo target{};
    std::optional<Unit> unit{}; ///< of the cells that name none
    bool headerHasUnit = false;
    bool unitIsChosen = false; ///< by a mapping in the options

    [[nodiscard]] bool holdsSizes() const { return target.name.starts_with("sizes"); }
    [[nodiscard]] bool isPerLine() const { return target.name.starts_with("total_"); }
};

struct Job {
    const CellGrid &grid;
    const ImportOptions &options;
    Import &result;
    Header header{};
    std::vector<UsedColumn> columns{};
    std::vector<UsedColumn> lineTotals{}; ///< not read, as one of `columns` gives the same for one piece
    std::vector<std::uint32_t> rows{};    ///< those of the grid that hold data, rising

    [[nodiscard]] TableKind kind() const { return result.table.kind; }
    [[nodiscard]] bool isWorkbook() const { return !result.sheets.empty(); }
    /// Null when no column is read as that.
    [[nodiscard]] const UsedColumn *find(std::string_view target) const;
    /// For messages: its header in quotes, else "column 3".
    [[nodiscard]] std::string titleOf(std::size_t column) const;
    /// The mark under which a cell is read.
    [[nodiscard]] DecimalMark markOf(std::size_t row, std::size_t column) const
    {
        return grid.isNumber(row, column) ? DecimalMark::Point : result.decimalMark;
    }
    /// In mm, kg or m³; empty for a cell that holds no number.
    [[nodiscard]] std::optional<double> numberAt(std::size_t row, const UsedColumn &column) const;
    [[nodiscard]] Answer remap(std::string label, std::size_t column, Mapping mapping) const;
};

/// The first cell of a row that is not empty; a grid's rows all have one.
[[nodiscard]] std::string_view firstText(const CellGrid &grid, std::size_t row);

/// One remark for many lines, at the first: "TEXT (also on lines 9 and 12)". None for no lines.
void remarkOn(std::vector<Remark> &remarks, const std::vector<std::size_t> &lines, const std::string &text);

/// Fills `columns` and `lineTotals`.
void mapColumns(Job &job);
/// Gives each of `columns` its unit.
void settleUnits(Job &job);
/// Fills `rows`, without repeated headers, comments and footers.
void selectRows(Job &job, Pace pace);
void settleDecimalMark(Job &job, Pace pace);
/// Takes totals, and the remarks below the last of them, out of `rows`.
void dropTotals(Job &job, Pace pace);
/// Fills the result's table and its bad cells.
void buildTable(Job &job, const Pace &pace);
/// Warns of rows that do not line up with the header.
void checkRowShapes(Job &job);
/// Warns of rows whose line total is not the quantity times the amount of one piece.
void checkLineTotals(Job &job, const Pace &pace);
void checkPlausibility(Job &job, Pace pace);

} // namespace loadwright::io
