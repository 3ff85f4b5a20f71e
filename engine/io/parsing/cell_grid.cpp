#include "engine/io/parsing/cell_grid.h"

#include "engine/io/files.h"
#include "engine/io/parsing/text.h"
#include "engine/platform/memory.h"

#include <algorithm>

namespace loadwright::io {

void CellGrid::reserve(std::size_t bytes)
{
    reserveLarge(m_text, bytes);
    reserveLarge(m_bounds, bytes / 3);
    reserveLarge(m_rows, std::min(bytes / 16, maxRows));
}

void CellGrid::addCell(std::string_view text, bool isNumber)
{
    const auto mayBeSpace = [](char c) { return !isAscii(c) || c <= ' '; };
    if (!text.empty() && (mayBeSpace(text.front()) || mayBeSpace(text.back())))
        text = trimmed(text);
    if (text.starts_with('\'') && looksLikeFormula(text))
        text.remove_prefix(1);
    ++m_open.width;
    if (text.empty())
        return;
    if (m_open.width > maxColumns)
        throw Unreadable{0, "a row has more than the limit of 16,384 columns"};
    // A workbook can name one long text, or one far column, very many times in very few bytes.
    if (m_text.size() + m_bounds.size() > 3 * maxFileBytes)
        throw Unreadable{0, "the table unpacks to more than the limit of 100 MB"};

    m_open.usedWidth = static_cast<std::uint16_t>(m_open.width);
    if (m_open.hasWideGap) {
        m_farColumns.push_back(static_cast<std::uint16_t>(m_open.width - 1));
        ++m_open.farCells;
    } else {
        while (++m_open.nearCells < m_open.usedWidth)
            m_bounds.push_back(static_cast<std::uint32_t>(m_text.size()));
    }
    m_text += text;
    m_bounds.push_back(static_cast<std::uint32_t>(m_text.size()) | (isNumber ? numberBit : 0));
}

void CellGrid::skipCells(std::size_t count)
{
    constexpr std::size_t widestStoredGap = 6;
    m_open.width += static_cast<std::uint32_t>(count);
    m_open.hasWideGap = m_open.hasWideGap || count > widestStoredGap;
}

std::size_t CellGrid::farIndexOf(const Row &row, std::size_t column) const
{
    const auto first = m_farColumns.begin() + row.firstFar;
    const auto last = first + row.farCells;
    const auto found = std::lower_bound(first, last, column);
    return found == last || *found != column ? noCell : row.firstCell + row.nearCells + (found - first);
}

void CellGrid::endRow(std::size_t line)
{
    if (m_open.usedWidth > 0) {
        constexpr std::size_t roomForTitlesAndTotals = 1000;
        if (m_rows.size() == maxRows + roomForTitlesAndTotals)
            throw Unreadable{0, "the table has more than the limit of 1,000,000 rows"};
        m_open.line = static_cast<std::uint32_t>(line);
        m_rows.push_back(m_open);
        m_columnCount = std::max<std::size_t>(m_columnCount, m_open.usedWidth);
    }
    m_open = {.firstCell = static_cast<std::uint32_t>(m_bounds.size() - 1),
              .firstFar = static_cast<std::uint32_t>(m_farColumns.size())};
}

void CellGrid::append(const CellGrid &other, std::size_t firstRow, std::size_t lineOffset)
{
    if (firstRow >= other.rowCount())
        return;
    for (std::size_t row = firstRow; row < other.rowCount(); ++row) {
        for (std::size_t column = 0; column < other.usedWidth(row); ++column) {
            if (const std::string_view text = other.cell(row, column); !text.empty()) {
                skipCells(column - m_open.width);
                addCell(text, other.isNumber(row, column));
            }
        }
        endRow(other.line(row) + lineOffset);
    }
    for (const MergedArea &area : other.m_merges) {
        if (area.firstLine >= other.line(firstRow))
            addMerge({area.firstLine + lineOffset, area.lastLine + lineOffset, area.firstColumn, area.lastColumn});
    }
    for (const BrokenCell &cell : other.m_broken)
        addBroken({cell.line + lineOffset, cell.column, cell.cause});
}

std::vector<std::string> CellGrid::cells(std::size_t row) const
{
    std::vector<std::string> texts;
    texts.reserve(usedWidth(row));
    for (std::size_t column = 0; column < usedWidth(row); ++column)
        texts.emplace_back(cell(row, column));
    return texts;
}

} // namespace loadwright::io
