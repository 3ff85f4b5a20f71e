#include "engine/io/units.h"

#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"

#include <algorithm>
#include <array>

namespace loadwright::io {
namespace {

struct UnitInfo {
    Unit unit;
    std::string_view symbol;
    CellKind kind;
    UnitSize size;
};

// In the order of Unit. The inch and the pound are those of the international agreement of 1959.
constexpr std::array<UnitInfo, 17> allUnits{{
    {Unit::Millimetre, "mm", CellKind::Length, {1, 0}},
    {Unit::Centimetre, "cm", CellKind::Length, {1, 1}},
    {Unit::Decimetre, "dm", CellKind::Length, {1, 2}},
    {Unit::Metre, "m", CellKind::Length, {1, 3}},
    {Unit::Inch, "in", CellKind::Length, {254, -1}},
    {Unit::Foot, "ft", CellKind::Length, {3048, -1}},
    {Unit::Gram, "g", CellKind::Mass, {1, -3}},
    {Unit::Kilogram, "kg", CellKind::Mass, {1, 0}},
    {Unit::Tonne, "t", CellKind::Mass, {1, 3}},
    {Unit::Ounce, "oz", CellKind::Mass, {28'349'523'125, -12}},
    {Unit::Pound, "lb", CellKind::Mass, {45'359'237, -8}},
    {Unit::CubicCentimetre, "cm³", CellKind::Volume, {1, -6}},
    {Unit::Litre, "l", CellKind::Volume, {1, -3}},
    {Unit::CubicMetre, "m³", CellKind::Volume, {1, 0}},
    {Unit::CubicInch, "in³", CellKind::Volume, {16'387'064, -12}},
    {Unit::CubicFoot, "ft³", CellKind::Volume, {28'316'846'592, -12}},
    {Unit::KilogramPerSquareMetre, "kg/m²", CellKind::Pressure, {1, 0}},
}};

const UnitInfo &infoOf(Unit unit) { return allUnits[static_cast<std::size_t>(unit)]; }

std::optional<Unit> unitWithSymbol(std::string_view symbol)
{
    const auto *found = std::ranges::find(allUnits, symbol, &UnitInfo::symbol);
    return found == allUnits.end() ? std::nullopt : std::optional(found->unit);
}

} // namespace

std::optional<Unit> Units::of(CellKind kind) const
{
    switch (kind) {
    case CellKind::Length:
        return length;
    case CellKind::Mass:
        return weight;
    case CellKind::Volume:
        return volume;
    case CellKind::Pressure:
        return Unit::KilogramPerSquareMetre;
    default:
        return std::nullopt;
    }
}

std::string_view symbolOf(Unit unit) { return infoOf(unit).symbol; }

CellKind kindOf(Unit unit) { return infoOf(unit).kind; }

UnitSize sizeOf(Unit unit) { return infoOf(unit).size; }

std::vector<Unit> unitsOf(CellKind kind)
{
    std::vector<Unit> units;
    for (const UnitInfo &info : allUnits) {
        if (info.kind == kind)
            units.push_back(info.unit);
    }
    return units;
}

std::optional<Unit> unitNamed(std::string_view name)
{
    if (const std::optional<Unit> unit = unitWithSymbol(name))
        return unit;
    if (name == "\"" || name == "''" || name == "″" || name == "”")
        return Unit::Inch;
    if (name == "'" || name == "′" || name == "’")
        return Unit::Foot;
    if (name.find_first_of("-+?~<>") != std::string_view::npos) // signs that a key drops, but that change the meaning
        return std::nullopt;
    const std::span<const Meaning> meanings = meaningsOf(Section::Units, keyOf(name));
    return meanings.empty() ? std::nullopt : unitWithSymbol(meanings.front().name);
}

} // namespace loadwright::io
