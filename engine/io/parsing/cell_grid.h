#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace loadwright::io {

inline constexpr std::size_t maxColumns = 16'384; ///< as in a spreadsheet

/// Lines as CellGrid::line() gives them and columns from 0, both inclusive. Only its first cell holds the value.
struct MergedArea {
    std::size_t firstLine = 0;
    std::size_t lastLine = 0;
    std::size_t firstColumn = 0;
    std::size_t lastColumn = 0;
};

/// An error, or a formula that was never calculated. Its text in the grid is never empty.
struct BrokenCell {
    std::size_t line = 0;
    std::size_t column = 0;
    std::string cause{};
};

/// The trimmed cells of a sheet or a text file, before anything is known of their meaning. Blank rows are left out.
/// All text lies in one buffer, so a cell costs four bytes more than its text. Cells that were skipped cost next to
/// nothing, however many.
class CellGrid {
public:
    void reserve(std::size_t bytes);
    /// `isNumber`: a workbook holds it as a number, so its point is a decimal point.
    void addCell(std::string_view text, bool isNumber = false);
    void skipCells(std::size_t count);
    void endRow(std::size_t line);
    /// The other's rows from `firstRow` on, with `lineOffset` added to their lines.
    void append(const CellGrid &other, std::size_t firstRow, std::size_t lineOffset);
    void addMerge(MergedArea area) { m_merges.push_back(area); }
    /// In the order of their lines.
    void addBroken(BrokenCell cell) { m_broken.push_back(std::move(cell)); }

    [[nodiscard]] std::size_t rowCount() const { return m_rows.size(); }
    [[nodiscard]] std::size_t columnCount() const { return m_columnCount; }
    /// The size of all its text.
    [[nodiscard]] std::size_t bytes() const { return m_text.size(); }
    [[nodiscard]] std::size_t line(std::size_t row) const { return m_rows[row].line; }
    /// The cells that were written, empty ones at the end included.
    [[nodiscard]] std::size_t width(std::size_t row) const { return m_rows[row].width; }
    /// The cells up to the last that is not empty.
    [[nodiscard]] std::size_t usedWidth(std::size_t row) const { return m_rows[row].usedWidth; }

    /// Empty past the end of the row.
    [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const
    {
        const std::size_t index = indexOf(m_rows[row], column);
        if (index == noCell)
            return {};
        const std::uint32_t start = m_bounds[index] & ~numberBit;
        return {m_text.data() + start, (m_bounds[index + 1] & ~numberBit) - start};
    }
    [[nodiscard]] bool isNumber(std::size_t row, std::size_t column) const
    {
        const std::size_t index = indexOf(m_rows[row], column);
        return index != noCell && (m_bounds[index + 1] & numberBit) != 0;
    }
    [[nodiscard]] std::vector<std::string> cells(std::size_t row) const;

    /// In no order. They may overlap, and reach far past the last row and column.
    [[nodiscard]] const std::vector<MergedArea> &merges() const { return m_merges; }
    /// Sorted by line.
    [[nodiscard]] const std::vector<BrokenCell> &brokenCells() const { return m_broken; }

private:
    static constexpr std::uint32_t numberBit = 1U << 31;
    static constexpr std::size_t noCell = std::string::npos;

    struct Row {
        std::uint32_t firstCell = 0;
        std::uint32_t line = 0;
        std::uint32_t width = 0;
        std::uint32_t firstFar = 0; ///< in m_farColumns
        std::uint16_t usedWidth = 0;
        std::uint16_t nearCells = 0; ///< those before the first wide gap, which are stored even when empty
        std::uint16_t farCells = 0;
        bool hasWideGap = false;
    };

    [[nodiscard]] std::size_t indexOf(const Row &row, std::size_t column) const
    {
        if (column < row.nearCells)
            return row.firstCell + column;
        return row.farCells == 0 ? noCell : farIndexOf(row, column);
    }
    [[nodiscard]] std::size_t farIndexOf(const Row &row, std::size_t column) const;

    std::string m_text;
    std::vector<std::uint32_t> m_bounds{0}; ///< cell i runs from m_bounds[i] to m_bounds[i + 1]
    std::vector<std::uint16_t> m_farColumns;
    std::vector<Row> m_rows;
    std::vector<MergedArea> m_merges;
    std::vector<BrokenCell> m_broken;
    Row m_open;
    std::size_t m_columnCount = 0;
};

/// Something that is wrong with a file as a whole, found where its name is not known.
struct Unreadable {
    std::size_t line = 0; ///< 0 for none in particular
    std::string cause{};
};

} // namespace loadwright::io
