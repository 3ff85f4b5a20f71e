// An error such as #N/A is no id, no group and no remark: what the cell should hold is not known.
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/job.h"
#include "engine/io/workbook/workbook.h"

#include <algorithm>

namespace loadwright::io {
namespace {

/// A spreadsheet writes its errors into a text file as they are shown.
std::vector<BrokenCell> errorsInText(const Job &job)
{
    constexpr std::array<std::string_view, 12> errors{"#N/A",   "#REF!", "#VALUE!", "#NAME?",  "#DIV/0!", "#NUM!",
                                                      "#NULL!", "#NV",   "#WERT!",  "#BEZUG!", "#N/D",    "#VALEUR!"};
    std::vector<BrokenCell> found;
    for (const UsedColumn &column : job.columns) {
        if (column.target.kind != CellKind::Text && column.target.kind != CellKind::List)
            continue;
        for (const std::uint32_t row : job.rows) {
            const std::string_view cell = job.grid.cell(row, column.index);
            if (cell.starts_with('#') && std::ranges::count(errors, cell) > 0)
                found.push_back({job.grid.line(row), column.index, errorCause(std::string(cell))});
        }
    }
    return found;
}

} // namespace

void reportBrokenCells(Job &job)
{
    const std::vector<BrokenCell> inText = job.isWorkbook() ? std::vector<BrokenCell>() : errorsInText(job);
    const std::vector<BrokenCell> &cells = job.isWorkbook() ? job.grid.brokenCells() : inText;
    if (cells.empty())
        return;
    std::map<std::pair<std::size_t, std::size_t>, BadCell *> bad;
    for (BadCell &cell : job.result.badCells) {
        if (cell.fileColumn)
            bad.emplace(std::pair(cell.line, *cell.fileColumn), &cell);
    }
    std::map<std::size_t, std::pair<std::string, std::vector<std::size_t>>> byColumn; // the first cause, and all lines
    for (const BrokenCell &cell : cells) {
        if (const auto found = bad.find({cell.line, cell.column}); found != bad.end())
            found->second->fault.cause = cell.cause;
        else if (std::ranges::binary_search(job.result.table.lines, cell.line) && byColumn.size() < 100)
            byColumn.try_emplace(cell.column, cell.cause, std::vector<std::size_t>())
                .first->second.second.push_back(cell.line);
    }
    for (const auto &[column, broken] : byColumn) {
        const auto used = std::ranges::find(job.columns, column, &UsedColumn::index);
        const std::string text = job.titleOf(column) + ": " + broken.first;
        if (used == job.columns.end() || used->target.name == "article_count")
            remarkOn(job.result.warnings, broken.second, text + "; the column is not needed");
        else
            remarkOn(job.result.questions, broken.second, text, Topic::Column,
                     {job.remap("ignore the column", column, {})});
    }
}

} // namespace loadwright::io
