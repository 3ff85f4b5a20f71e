#include "ui/document/table_patch.h"

#include <algorithm>

namespace loadwright::ui {
namespace {

void appendCells(std::vector<std::string> &cells, const io::TableColumn *from, std::size_t first, std::size_t end)
{
    if (from)
        cells.insert(cells.end(), from->cells.begin() + first, from->cells.begin() + end);
    else
        cells.resize(cells.size() + end - first);
}

} // namespace

void TablePatch::set(std::size_t row, const std::string &column, std::string text)
{
    io::TableColumn &target = rows.column(column);
    const std::size_t size = std::max(rows.rowCount(), row - first + 1);
    for (io::TableColumn &each : rows.columns)
        each.cells.resize(size);
    target.cells[row - first] = std::move(text);
}

TablePatch patchOver(const io::Table &table, std::size_t first, std::size_t count)
{
    TablePatch patch{first, std::min(count, table.rowCount() - first), {.kind = table.kind}};
    for (const io::TableColumn &column : table.columns) {
        patch.rows.columns.push_back({column.name});
        appendCells(patch.rows.columns.back().cells, &column, first, first + patch.count);
    }
    return patch;
}

TablePatch patchAppending(const io::Table &table, const io::Table &more)
{
    TablePatch patch = patchOver(table, table.rowCount(), 0);
    for (const io::TableColumn &column : more.columns)
        patch.rows.column(column.name);
    for (io::TableColumn &column : patch.rows.columns)
        appendCells(column.cells, more.find(column.name), 0, more.rowCount());
    return patch;
}

TablePatch patchRemoving(const io::Table &table, const std::vector<std::size_t> &rows)
{
    TablePatch patch{rows.front(), rows.back() - rows.front() + 1, {.kind = table.kind}};
    for (const io::TableColumn &column : table.columns) {
        io::TableColumn kept{column.name};
        for (std::size_t next = 1; next < rows.size(); ++next)
            appendCells(kept.cells, &column, rows[next - 1] + 1, rows[next]);
        patch.rows.columns.push_back(std::move(kept));
    }
    return patch;
}

io::Table patched(const io::Table &table, const TablePatch &patch)
{
    io::Table result{.kind = table.kind, .source = table.source};
    for (const io::TableColumn &column : patch.rows.columns) {
        const io::TableColumn *before = table.find(column.name);
        io::TableColumn after{column.name};
        after.cells.reserve(table.rowCount() - patch.count + column.cells.size());
        appendCells(after.cells, before, 0, patch.first);
        appendCells(after.cells, &column, 0, column.cells.size());
        appendCells(after.cells, before, patch.first + patch.count, table.rowCount());
        result.columns.push_back(std::move(after));
    }
    return result;
}

} // namespace loadwright::ui
