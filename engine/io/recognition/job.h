// What the stages of an import share, and the stages in their order.
#pragma once

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/pace.h"
#include "engine/io/recognition/header_row.h"
#include "engine/io/recognition/used_column.h"

#include <array>

namespace loadwright::io {

struct Job {
    const CellGrid &grid;
    const ImportOptions &options;
    Import &result;
    Header header{};
    /// Until settleRivals(), several may give one amount.
    std::vector<UsedColumn> columns{};
    std::vector<std::size_t> ignored{};  ///< columns of the grid that are not read, and were not said to be ignored
    std::vector<std::uint32_t> rows{};   ///< those of the grid that hold data, rising
    std::vector<std::uint32_t> asides{}; ///< titles, remarks and footers
    /// For each further line of a mixed carton, the row of its first line.
    std::map<std::uint32_t, std::uint32_t> firstLineOf{};
    PackagingLevel loaded = PackagingLevel::Unstated; ///< what a piece is

    [[nodiscard]] TableKind kind() const { return result.table.kind; }
    [[nodiscard]] bool isWorkbook() const { return !result.sheets.empty(); }
    /// Whether the headers are Loadwright's own, which mean what the manual says whatever the cells suggest.
    [[nodiscard]] bool isOwnFormat() const;
    /// The first column that is read as that, or null.
    [[nodiscard]] const UsedColumn *find(std::string_view target) const;
    [[nodiscard]] UsedColumn *find(std::string_view target);
    /// For messages: its header in quotes, else "column 3".
    [[nodiscard]] std::string titleOf(std::size_t column) const;
    /// The mark under which a cell is read.
    [[nodiscard]] DecimalMark markOf(std::size_t row, std::size_t column) const
    {
        return grid.isNumber(row, column) ? DecimalMark::Point : result.decimalMark;
    }
    /// What was derived, else the merged cell that covers it, else the cell itself.
    [[nodiscard]] std::string_view cell(std::size_t row, const UsedColumn &column) const
    {
        if (column.isDerivedAt(row))
            return column.derived[row];
        return grid.cell(column.isMergedUp(row) ? column.mergedInto[row] : row, column.index);
    }
    /// Reads a cell or a part of it, in the given unit if it names none, else in that of its row or its column.
    [[nodiscard]] CellReading read(std::size_t row, const UsedColumn &column, std::string_view typed,
                                   std::optional<Unit> unit = std::nullopt) const;
    /// In mm, kg or m³; empty for a cell that holds no number, and without a column.
    [[nodiscard]] std::optional<double> numberAt(std::size_t row, const UsedColumn *column) const;
    /// In mm, in no fixed order, with 0 for a side that is not given.
    [[nodiscard]] std::array<double, 3> sidesAt(std::size_t row) const;
    /// The first rows, which are enough to tell what a column holds.
    [[nodiscard]] std::span<const std::uint32_t> sample() const;

    void derive(UsedColumn &column, std::size_t row, std::string text) const;
    void derive(UsedColumn &column, std::size_t row, double number) const;
    /// Takes the columns out, and lists them as ignored.
    void ignore(const std::function<bool(const UsedColumn &)> &isUnwanted);
    [[nodiscard]] Answer remap(std::string label, std::size_t column, Mapping mapping) const;
    [[nodiscard]] Remark onColumns(std::string text, std::vector<Answer> answers = {}) const;
};

/// The first cell of a row that is not empty; a grid's rows all have one.
[[nodiscard]] std::string_view firstText(const CellGrid &grid, std::size_t row);

/// One remark for many lines, at the first: "TEXT (also on lines 9 and 12)". None for no lines.
void remarkOn(std::vector<Remark> &remarks, const std::vector<std::size_t> &lines, const std::string &text,
              Topic topic = Topic::Other, std::vector<Answer> answers = {});

/// Fills `columns` and `ignored`.
void mapColumns(Job &job);
/// Fills each column's `mergedInto`.
void resolveMerges(Job &job);
/// Gives each of `columns` its unit.
void settleUnits(Job &job);
/// Fills `rows`, without repeated headers, comments and footers.
void selectRows(Job &job, Pace pace);
void settleDecimalMark(Job &job, Pace pace);
/// Finds what is loaded and how many: fills `loaded` and `firstLineOf`, and may derive the quantity.
void settleCounts(Job &job, Pace pace);
/// Takes totals, and the remarks below the last of them, out of `rows`.
void dropTotals(Job &job, Pace pace);
/// Takes the further lines of mixed cartons out of `rows`, and adds what they say to the first.
void joinMixedCartons(Job &job);
/// Finds whether each amount is that of a piece, a line or an article.
void settleBasis(Job &job);
/// Puts the best of the columns that give one amount first.
void rankColumns(Job &job);
/// Leaves one column for each amount. The others check it, and fill its gaps.
void settleRivals(Job &job, const Pace &pace);
/// Tells the result what each column is read as.
void reportColumns(Job &job);
/// Fills the result's table and its bad cells.
void buildTable(Job &job, const Pace &pace);
/// Sets the table's stacking and turning rules from instructions such as "Do not stack".
void applyHandling(Job &job, Pace pace);
/// Puts the table's columns in their usual order, and gives its rows their lines.
void orderTable(Job &job);
/// Reports a workbook's errors, and the formulas that it never calculated.
void reportBrokenCells(Job &job);
/// Warns of rows that do not line up with the header.
void checkRowShapes(Job &job);
void checkPlausibility(Job &job, Pace pace);

} // namespace loadwright::io
