#include "engine/io/import.h"

#include "engine/io/cell.h"
#include "engine/io/parsing/csv_parser.h"

namespace loadwright::io {

const std::vector<ColumnInfo> &importTargets(TableKind table) { return columnsOf(table); }

Import importTable(const Source &source, const ImportOptions &options, const ImportControl &)
{
    const Grid grid = parseCsv(source.bytes, ',');
    if (grid.rowCount() == 0)
        throw InputError(source.name + ": the file is empty");
    Import result{.table = {.kind = options.kind.value_or(TableKind::Packages), .source = source.name}};
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        TableColumn &cells = result.table.columns.emplace_back(TableColumn{std::string(grid.cell(0, column))});
        for (std::size_t row = 1; row < grid.rowCount(); ++row)
            cells.cells.emplace_back(grid.cell(row, column));
    }
    for (std::size_t row = 1; row < grid.rowCount(); ++row)
        result.table.lines.push_back(grid.line(row));
    return result;
}

} // namespace loadwright::io
