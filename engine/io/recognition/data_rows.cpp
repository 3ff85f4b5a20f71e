#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/job.h"
#include "engine/platform/memory.h"

#include <algorithm>

namespace loadwright::io {
namespace {

bool repeatsHeader(const Job &job, std::size_t row)
{
    for (std::size_t header = job.header.firstRow; header < job.header.firstDataRow; ++header) {
        bool same = job.grid.usedWidth(row) == job.grid.usedWidth(header);
        for (std::size_t column = 0; same && column < job.grid.usedWidth(row); ++column)
            same = job.grid.cell(row, column) == job.grid.cell(header, column);
        if (same)
            return true;
    }
    return false;
}

bool hasAmounts(const Job &job, std::size_t row)
{
    return std::ranges::any_of(job.columns, [&](const UsedColumn &column) {
        return isNumeric(column.target.kind) && !job.cell(row, column).empty();
    });
}

/// A comment, a ruled line, or a line of prose that has none of the header's separators.
bool isRemark(const Job &job, std::size_t row)
{
    const std::string_view first = firstText(job.grid, row);
    if (job.grid.width(row) > 1 && std::string_view("#/-=_`~*").find(first[0]) == std::string_view::npos)
        return false;
    const std::vector<std::string> cells = job.grid.cells(row);
    const auto isRuled = [](const std::string &cell) { return cell.find_first_not_of("-=_`~*") == std::string::npos; };
    if (std::ranges::all_of(cells, isRuled))
        return true;
    if (first.starts_with("# ") || first.starts_with("//"))
        return std::ranges::none_of(cells, looksNumeric);
    return !job.isWorkbook() && job.header.texts.size() > 1 && job.grid.width(row) == 1 && !looksNumeric(first)
           && (first.starts_with('#') || first.find(' ') != std::string_view::npos);
}

/// A sentence among rows of amounts, or a total in words, as in "Gross weight:" with its figure in the next cell.
bool isStatement(const Job &job, std::size_t row, std::size_t amountColumns)
{
    const CellGrid &grid = job.grid;
    if (amountColumns < 2 || job.rows.empty()
        || std::ranges::none_of(
            job.columns,
            [&](const UsedColumn &column) {
                return isNumeric(column.target.kind) && job.cell(row, column).empty()
                       && !job.cell(job.rows.back(), column).empty();
            }))
        return false;
    const std::string_view label = firstText(grid, row);
    if (label.find_first_of(" :") == std::string_view::npos && isAscii(label.front()))
        return false;
    const std::vector<std::string> cells = grid.cells(row);
    const auto filled = std::ranges::count_if(cells, [](const std::string &cell) { return !cell.empty(); });
    const bool hasColon = label.find(':') != std::string_view::npos || label.find("：") != std::string_view::npos;
    if (filled == 1)
        return !looksNumeric(label) && (hasColon || std::ranges::count(label, ' ') >= 3);
    if (filled > 3 || std::ranges::count_if(cells, looksNumeric) != 1)
        return false;
    const std::optional<HeaderReading> reading = readHeader(job.kind(), label);
    const std::string field = reading ? fieldOf(reading->targets.front()) : "";
    return field == "weight" || field == "volume" || (field == "quantity" && reading->isOfLine);
}

/// Takes off the rows at the end that have no amounts and stand apart from the table, such as a signature.
void dropFooter(Job &job)
{
    std::size_t end = job.rows.size();
    while (end > 0 && !hasAmounts(job, job.rows[end - 1]))
        --end;
    while (end > 0 && end < job.rows.size() && job.grid.line(job.rows[end]) == job.grid.line(job.rows[end - 1]) + 1)
        ++end;
    if (end == 0)
        return;
    job.asides.insert(job.asides.end(), job.rows.begin() + static_cast<std::ptrdiff_t>(end), job.rows.end());
    job.rows.resize(end);
}

/// A separator that is part of a name or a number, unquoted, moves every later cell into the wrong column.
void spoilShiftedRow(Job &job, std::size_t index)
{
    const std::size_t row = job.rows[index];
    Table &table = job.result.table;
    const auto isAmount = [&](const TableColumn &each) { return isNumeric(columnNamed(table.kind, each.name)->kind); };
    const auto column = std::find_if(table.columns.rbegin(), table.columns.rend(), isAmount);
    BadCell bad{job.grid.line(row), std::nullopt, {table.kind, index}};
    bad.fault.cause = "the row has " + std::to_string(job.grid.usedWidth(row)) + " cells and the header "
                      + std::to_string(job.grid.width(job.header.firstDataRow - 1)) + "; put a cell that holds "
                      + inQuotes(std::string(1, job.result.separator)) + " in quotes";
    if (column != table.columns.rend()) {
        column->cells[index] += '?';
        bad.fault.column = column->name;
    }
    job.result.badCells.push_back(std::move(bad));
}

/// Two stray quotes make one cell of all the rows between them.
bool swallowsRows(const Job &job, std::size_t row, std::size_t width)
{
    if (row + 1 < job.grid.rowCount() && job.grid.line(row + 1) == job.grid.line(row) + 1)
        return false;
    return std::ranges::any_of(job.grid.cells(row), [&](const std::string &cell) {
        return width > 2 && cell.find('\n') != std::string::npos
               && static_cast<std::size_t>(std::ranges::count(cell, job.result.separator)) + 1 >= width;
    });
}

} // namespace

void selectRows(Job &job, Pace pace)
{
    const CellGrid &grid = job.grid;
    for (std::uint32_t row = 0; row < job.header.firstRow; ++row)
        job.asides.push_back(row);
    const auto isAmount = [](const UsedColumn &column) { return isNumeric(column.target.kind); };
    const auto amountColumns = static_cast<std::size_t>(std::ranges::count_if(job.columns, isAmount));
    const bool mayHaveProse = !job.isOwnFormat();
    std::vector<std::size_t> headers;
    reserveLarge(job.rows, grid.rowCount());
    for (auto row = static_cast<std::uint32_t>(job.header.firstDataRow); row < grid.rowCount(); ++row) {
        pace.step(row, grid.rowCount());
        if (repeatsHeader(job, row))
            headers.push_back(grid.line(row));
        else if (isRemark(job, row) || (mayHaveProse && isStatement(job, row, amountColumns)))
            job.asides.push_back(row);
        else
            job.rows.push_back(row);
    }
    dropFooter(job);
    std::ranges::sort(job.asides);
    std::vector<std::size_t> titles;
    std::vector<std::size_t> remarks;
    for (const std::uint32_t row : job.asides)
        (row < job.header.firstRow ? titles : remarks).push_back(grid.line(row));
    remarkOn(job.result.notes, titles, "skipped: it stands above the header");
    remarkOn(job.result.notes, headers, "skipped: it repeats the header");
    remarkOn(job.result.warnings, remarks, "skipped: it looks like a remark, not like a row of the table");
}

void checkRowShapes(Job &job)
{
    if (job.isWorkbook() || job.rows.empty())
        return;
    const CellGrid &grid = job.grid;
    const std::size_t width = grid.width(job.header.exists() ? job.header.firstDataRow - 1 : job.rows.front());
    const std::size_t lastRead = job.columns.empty() ? 0 : job.columns.back().index;
    std::vector<std::size_t> longer;
    std::vector<std::size_t> shorter;
    std::vector<std::size_t> swallowing;
    for (std::size_t index = 0; index < job.rows.size(); ++index) {
        const std::size_t row = job.rows[index];
        if (job.header.exists() && grid.usedWidth(row) > std::max({width, job.header.texts.size(), lastRead + 1}))
            spoilShiftedRow(job, index);
        else if (grid.width(row) > width)
            longer.push_back(grid.line(row));
        else if (grid.width(row) <= lastRead)
            shorter.push_back(grid.line(row));
        if (swallowsRows(job, row, width))
            swallowing.push_back(grid.line(row));
    }
    if (longer.size() < job.rows.size())
        remarkOn(job.result.warnings, longer, "the row has more cells than the others; check that they line up");
    remarkOn(job.result.warnings, shorter, "the row ends early; its last cells are taken as empty");
    remarkOn(job.result.warnings, swallowing, "a quoted cell holds what look like whole rows; check its quotes");
}

} // namespace loadwright::io
