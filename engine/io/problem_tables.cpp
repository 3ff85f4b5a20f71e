#include "engine/io/problem_tables.h"

#include "engine/io/cell.h"
#include "engine/io/distinct_ids.h"
#include "engine/io/fields.h"
#include "engine/io/files.h"
#include "engine/platform/memory.h"

#include <algorithm>
#include <set>

namespace loadwright::io {
namespace {

constexpr std::string_view unknownColumn = "there is no such column";

void addMeasures(const Table &table, std::vector<std::string> &measures)
{
    const std::string_view prefix = measurePrefix(table.kind);
    for (const TableColumn &column : table.columns) {
        if (column.name.starts_with(prefix) && column.name != prefix
            && !findMeasure(measures, column.name.substr(prefix.size())))
            measures.push_back(column.name.substr(prefix.size()));
    }
}

template <class Row>
std::vector<Row> readRows(const Table &table, const std::vector<std::string> &measures,
                          std::vector<ValidationError> &faults)
{
    struct Reader {
        const TableColumn &column;
        CellKind kind;
        Field<Row> field;
    };
    std::vector<Reader> readers;
    for (const TableColumn &column : table.columns) {
        const std::optional<ColumnInfo> info = columnNamed(table.kind, column.name);
        if (const std::optional<Field<Row>> field = fieldNamed<Row>(column.name, measures); field && info)
            readers.push_back({column, info->kind, *field});
        else
            faults.push_back({table.kind, std::nullopt, column.name, std::string(unknownColumn)});
    }

    std::vector<Row> rows;
    reserveLarge(rows, table.rowCount());
    const std::jthread fetcher = fetchPages(rows.data(), table.rowCount() * sizeof(Row));
    for (std::size_t index = 0; index < table.rowCount(); ++index) {
        Row &row = rows.emplace_back();
        for (const Reader &reader : readers) {
            const std::string &cell = reader.column.cells[index];
            if (cell.empty() || reader.field.read(row, cell))
                continue;
            faults.push_back({table.kind, index, reader.column.name, cellFault(reader.kind, cell).value_or(cell)});
            if (reader.kind != CellKind::Percent)
                reader.field.read(row, "1"); // a stand-in, so that the cell is not reported as missing too
        }
    }
    return rows;
}

/// Adds the problem's faults to the cells', but no second one for a cell, and puts them in the files' order.
std::vector<ValidationError> merged(std::vector<ValidationError> faults, const std::vector<ValidationError> &ofProblem)
{
    using Place = std::tuple<std::optional<TableKind>, std::optional<std::size_t>, std::string>;
    std::set<Place> places;
    for (const ValidationError &fault : faults)
        places.emplace(fault.table, fault.row, fault.column);
    for (const ValidationError &fault : ofProblem) {
        if (places.empty() || !places.contains({fault.table, fault.row, fault.column}))
            faults.push_back(fault);
    }
    std::ranges::stable_sort(faults, {},
                             [](const ValidationError &fault) { return std::pair(fault.table, fault.row); });
    return faults;
}

std::optional<std::string> rangeFault(const ColumnInfo &column, const std::string &cell)
{
    if (cell.starts_with('-') && isNumeric(column.kind) && !column.name.ends_with("_axle"))
        return cell + " is negative";
    if (column.name == "quantity" && cell.size() > 9 && cell != "unlimited" && std::stoll(cell) > maxQuantity)
        return cell + " is more than the limit of 1,000,000,000";
    return std::nullopt;
}

template <class Row>
Table tableOf(const std::vector<Row> &rows, TableKind kind, const std::vector<std::string> &measures)
{
    std::vector<std::string> names;
    for (const ColumnInfo &column : columnsOf(kind))
        names.push_back(column.name);
    for (const std::string &measure : measures)
        names.push_back(std::string(measurePrefix(kind)) + measure);

    Table table{.kind = kind};
    for (const std::string &name : names) {
        const Field<Row> field = fieldNamed<Row>(name, measures).value();
        const std::string usual = field.write(Row{});
        // A measure's column is kept even so, as its name is held nowhere else.
        const bool isKept = name == "id" || name.starts_with(measurePrefix(TableKind::Packages));
        if (!isKept && std::ranges::all_of(rows, [&](const Row &row) { return field.write(row) == usual; }))
            continue;
        TableColumn &column = table.columns.emplace_back(TableColumn{name});
        column.cells.reserve(rows.size());
        for (const Row &row : rows)
            column.cells.push_back(field.write(row));
    }
    return table;
}

} // namespace

Problem toProblem(const Table &packages, const Table &compartments, const Settings &settings)
{
    ProblemData data{.settings = settings};
    addMeasures(packages, data.extraMeasures);
    addMeasures(compartments, data.extraMeasures);
    std::vector<ValidationError> faults;
    data.packages = readRows<Package>(packages, data.extraMeasures, faults);
    data.compartments = readRows<Compartment>(compartments, data.extraMeasures, faults);
    makeIdsDistinct(data, faults);
    try {
        Problem problem(std::move(data));
        if (faults.empty())
            return problem;
    } catch (const InvalidProblem &invalid) {
        throw InvalidProblem(merged(std::move(faults), invalid.faults()));
    }
    throw InvalidProblem(std::move(faults));
}

std::vector<ValidationError> faultsOf(const Table &table)
{
    std::vector<ValidationError> faults;
    for (const TableColumn &column : table.columns) {
        const std::optional<ColumnInfo> info = columnNamed(table.kind, column.name);
        if (!info) {
            faults.push_back({table.kind, std::nullopt, column.name, std::string(unknownColumn)});
            continue;
        }
        for (std::size_t row = 0; row < column.cells.size(); ++row) {
            std::optional<std::string> cause = cellFault(info->kind, column.cells[row]);
            if (!cause)
                cause = rangeFault(*info, column.cells[row]);
            if (cause)
                faults.push_back({table.kind, row, column.name, *cause});
        }
    }
    std::ranges::stable_sort(faults, {}, &ValidationError::row);
    return faults;
}

Table toTable(const ProblemData &data, TableKind kind)
{
    return kind == TableKind::Packages ? tableOf(data.packages, kind, data.extraMeasures)
                                       : tableOf(data.compartments, kind, data.extraMeasures);
}

std::string describe(const ValidationError &fault, const Table &packages, const Table &compartments)
{
    if (!fault.table)
        return messageAt({}, 0, fault.column, fault.cause);
    const Table &table = *fault.table == TableKind::Packages ? packages : compartments;
    const std::size_t line = fault.row && *fault.row < table.lines.size() ? table.lines[*fault.row] : 0;
    if (!table.source.empty() && (line > 0 || !fault.row))
        return messageAt(table.source, line, fault.column, fault.cause);
    const std::string row = fault.row ? ", row " + std::to_string(*fault.row + 1) : "";
    return messageAt(std::string(nameOf(*fault.table)) + row, 0, fault.column, fault.cause);
}

} // namespace loadwright::io
