#include "engine/io/table.h"

#include "engine/platform/memory.h"

#include <algorithm>

namespace loadwright::io {

const TableColumn *Table::find(std::string_view name) const
{
    const auto found = std::ranges::find(columns, name, &TableColumn::name);
    return found == columns.end() ? nullptr : &*found;
}

TableColumn &Table::column(std::string_view name)
{
    const auto found = std::ranges::find(columns, name, &TableColumn::name);
    if (found != columns.end())
        return *found;
    TableColumn added{std::string(name)};
    resizeLarge(added.cells, rowCount());
    return columns.emplace_back(std::move(added));
}

RowCells Table::row(std::size_t index) const
{
    RowCells cells;
    for (const TableColumn &each : columns) {
        if (!each.cells[index].empty())
            cells[each.name] = each.cells[index];
    }
    return cells;
}

void Table::appendRow(const RowCells &cells)
{
    column("id"); // a row needs a column to stand in, and this one belongs first
    for (TableColumn &each : columns)
        each.cells.emplace_back();
    for (const auto &[name, text] : cells)
        column(name).cells.back() = text;
    if (!lines.empty())
        lines.push_back(0);
}

std::string_view nameOf(TableKind kind) { return kind == TableKind::Packages ? "packages" : "compartments"; }

} // namespace loadwright::io
