#pragma once

#include "engine/io/units.h"

namespace loadwright::io {

/// digits × 10^exponent, with at most 36 digits.
struct Decimal {
    Int128 digits = 0;
    int exponent = 0;

    /// Halves go away from zero.
    [[nodiscard]] Decimal roundedToPlaces(int places) const;
    [[nodiscard]] Decimal roundedToDigits(int significant) const;
    /// Drops the error of binary floating point, which shows past 15 digits: 0.30000000000000004 gives 0.3.
    /// Long figures that are no such near miss stay as they are.
    [[nodiscard]] Decimal withoutNoise() const;
    /// From this unit to mm, kg or m³. Exact, unless the figure is itself a rounded conversion of a round one.
    [[nodiscard]] Decimal fromUnit(Unit unit) const;
    /// Rounds toward zero, nine places past this number's own.
    [[nodiscard]] Decimal dividedBy(Count parts) const;

    /// The power of ten just above its size: 3 for 999.
    [[nodiscard]] int magnitude() const;
    [[nodiscard]] double toDouble() const;
    /// In full, with a decimal point and no trailing zeros.
    [[nodiscard]] std::string toString() const;
};

} // namespace loadwright::io
