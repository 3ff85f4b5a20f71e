#include "engine/io/fields.h"

#include "engine/io/columns.h"
#include "engine/io/parsing/cell_values.h"
#include "engine/io/parsing/text.h"

#include <algorithm>
#include <map>

namespace loadwright::io {
namespace {

template <class Row>
using Fields = std::map<std::string_view, Field<Row>>;

/// `access` gives the member of a row, const or not.
template <class Row, class Access>
Field<Row> fieldAt(Access access)
{
    return {[access](Row &row, std::string_view cell) { return parse(cell, std::invoke(access, row)); },
            [access](const Row &row) { return toCell(std::invoke(access, row)); }};
}

template <class Row, class T>
Field<Row> field(T Row::*member)
{
    return fieldAt<Row>(member);
}

template <class Row>
Field<Row> sizeField(Axis axis)
{
    return fieldAt<Row>([axis](auto &row) -> auto & { return row.size[axis]; });
}

Field<Compartment> envelopeField(Axis axis, Percent Envelope::*end)
{
    return fieldAt<Compartment>([axis, end](auto &row) -> auto & { return row.envelope[axis].*end; });
}

template <class Row, class T>
std::optional<Field<Row>> find(const Fields<Row> &fields, std::string_view column, TableKind table,
                               const std::vector<std::string> &measures, std::vector<T> Row::*amounts)
{
    if (const auto found = fields.find(column); found != fields.end())
        return found->second;
    const std::string_view prefix = measurePrefix(table);
    const auto measure =
        column.starts_with(prefix) ? findMeasure(measures, column.substr(prefix.size())) : std::nullopt;
    if (!measure)
        return std::nullopt;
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
    static const Fields<Package> fields{
        {"id", field(&Package::id)},
        {"name", field(&Package::name)},
        {"quantity", field(&Package::quantity)},
        {"length", sizeField<Package>(Axis::X)},
        {"width", sizeField<Package>(Axis::Y)},
        {"height", sizeField<Package>(Axis::Z)},
        {"weight", field(&Package::weight)},
        {"volume", field(&Package::volume)},
        {"value", field(&Package::value)},
        {"required", field(&Package::required)},
        {"rotation", field(&Package::rotation)},
        {"max_load", field(&Package::maxLoad)},
        {"max_pressure", field(&Package::maxPressure)},
        {"stop", field(&Package::stop)},
        {"group", field(&Package::group)},
        {"apart_from", field(&Package::apartFrom)},
        {"only_in", field(&Package::onlyIn)},
        {"not_in", field(&Package::notIn)},
        {"destination", field(&Package::destination)},
        {"demand", field(&Package::demand)},
    };
    return find(fields, column, TableKind::Packages, measures, &Package::uses);
}

template <>
std::optional<Field<Compartment>> fieldNamed(std::string_view column, const std::vector<std::string> &measures)
{
    static const Fields<Compartment> fields{
        {"id", field(&Compartment::id)},
        {"name", field(&Compartment::name)},
        {"count", field(&Compartment::count)},
        {"length", sizeField<Compartment>(Axis::X)},
        {"width", sizeField<Compartment>(Axis::Y)},
        {"height", sizeField<Compartment>(Axis::Z)},
        {"max_weight", field(&Compartment::maxWeight)},
        {"max_volume", field(&Compartment::maxVolume)},
        {"cost", field(&Compartment::cost)},
        {"door_width", field(&Compartment::doorWidth)},
        {"door_height", field(&Compartment::doorHeight)},
        {"cog_x_min", envelopeField(Axis::X, &Envelope::min)},
        {"cog_x_max", envelopeField(Axis::X, &Envelope::max)},
        {"cog_y_min", envelopeField(Axis::Y, &Envelope::min)},
        {"cog_y_max", envelopeField(Axis::Y, &Envelope::max)},
        {"cog_z_min", envelopeField(Axis::Z, &Envelope::min)},
        {"cog_z_max", envelopeField(Axis::Z, &Envelope::max)},
        {"front_axle", field(&Compartment::frontAxle)},
        {"rear_axle", field(&Compartment::rearAxle)},
        {"max_front", field(&Compartment::maxFront)},
        {"max_rear", field(&Compartment::maxRear)},
    };
    return find(fields, column, TableKind::Compartments, measures, &Compartment::maxUses);
}

std::optional<std::size_t> findMeasure(const std::vector<std::string> &measures, std::string_view name)
{
    auto found = std::ranges::find(measures, name);
    if (const std::string key = keyOf(name); found == measures.end() && !key.empty())
        found = std::ranges::find(measures, key, keyOf);
    return found == measures.end() ? std::nullopt : std::optional<std::size_t>(found - measures.begin());
}

} // namespace loadwright::io
