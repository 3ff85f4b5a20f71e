#include "engine/io/fields.h"

#include "engine/io/columns.h"
#include "engine/io/parsing/cell_values.h"
#include "engine/io/parsing/text.h"

#include <algorithm>

namespace loadwright::io {
namespace {

template <class Row, class T>
std::optional<Field<Row>> findField(std::string_view column, TableKind table, const std::vector<std::string> &measures,
                                    std::vector<T> Row::*amounts)
{
    std::optional<Field<Row>> field;
    columnNamed(table, column).value_or(ColumnInfo()).withMember<Row>([&](auto member) {
        field = {[member](Row &row, std::string_view cell) { return parse(cell, std::invoke(member, row)); },
                 [member](const Row &row) { return toCell(std::invoke(member, row)); }};
    });
    const std::string_view prefix = measurePrefix(table);
    const auto measure =
        column.starts_with(prefix) ? findMeasure(measures, column.substr(prefix.size())) : std::nullopt;
    if (!measure)
        return field;
    return Field<Row>{[amounts, index = *measure, count = measures.size()](Row &row, std::string_view cell) {
                          (row.*amounts).resize(count);
                          return parse(cell, (row.*amounts)[index]);
                      },
                      [amounts, index = *measure](const Row &row) {
                          return toCell(index < (row.*amounts).size() ? (row.*amounts)[index] : T{});
                      }};
}

} // namespace

template <>
std::optional<Field<Package>> fieldNamed(std::string_view column, const std::vector<std::string> &measures)
{
    return findField(column, TableKind::Packages, measures, &Package::uses);
}

template <>
std::optional<Field<Compartment>> fieldNamed(std::string_view column, const std::vector<std::string> &measures)
{
    return findField(column, TableKind::Compartments, measures, &Compartment::maxUses);
}

std::optional<std::size_t> findMeasure(const std::vector<std::string> &measures, std::string_view name)
{
    auto found = std::ranges::find(measures, name);
    if (const std::string key = keyOf(name); found == measures.end() && !key.empty())
        found = std::ranges::find(measures, key, keyOf);
    return found == measures.end() ? std::nullopt : std::optional<std::size_t>(found - measures.begin());
}

} // namespace loadwright::io
