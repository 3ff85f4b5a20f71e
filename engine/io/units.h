// The units in which files and planners give amounts. Every conversion factor is exact.
#pragma once

#include "engine/io/columns.h"
#include "engine/model/amount.h"

namespace loadwright::io {

enum class Unit : std::uint8_t {
    Millimetre,
    Centimetre,
    Decimetre,
    Metre,
    Inch,
    Foot,
    Gram,
    Kilogram,
    Tonne,
    Ounce,
    Pound,
    CubicCentimetre,
    Litre,
    CubicMetre,
    CubicInch,
    CubicFoot,
    KilogramPerSquareMetre,
};

enum class DecimalMark : char { Point = '.', Comma = ',' };

/// A unit for each kind of amount.
struct Units {
    Unit length = Unit::Millimetre;
    Unit weight = Unit::Kilogram;
    Unit volume = Unit::CubicMetre;

    [[nodiscard]] static constexpr Units imperial() { return {Unit::Inch, Unit::Pound, Unit::CubicFoot}; }
    /// Empty for a kind that has no unit.
    [[nodiscard]] std::optional<Unit> of(CellKind kind) const;
    bool operator==(const Units &) const = default;
};

/// Such as `mm` or `ft³`.
[[nodiscard]] std::string_view symbolOf(Unit unit);
[[nodiscard]] CellKind kindOf(Unit unit);
/// Empty for a kind that has none.
[[nodiscard]] std::vector<Unit> unitsOf(CellKind kind);
/// By symbol or by name, in any case and any of the known languages.
[[nodiscard]] std::optional<Unit> unitNamed(std::string_view name);

/// One of a unit is digits × 10^exponent mm, kg, m³ or kg/m².
struct UnitSize {
    std::int64_t digits = 1;
    int exponent = 0;
};
[[nodiscard]] UnitSize sizeOf(Unit unit);

} // namespace loadwright::io
