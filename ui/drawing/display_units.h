#pragma once

#include "engine/model/problem.h"

#include <QString>

namespace loadwright::ui {

enum class DisplayUnits : std::uint8_t { Metric, Imperial };

// Amounts for the eye: rounded, in the user's locale, with their unit.
/// About four significant digits, but every whole one, and no trailing zeros.
[[nodiscard]] QString numberText(double number);
[[nodiscard]] QString lengthText(double millimetres, DisplayUnits units);
[[nodiscard]] QString massText(double kilograms, DisplayUnits units);
[[nodiscard]] QString areaText(double squareMetres, DisplayUnits units);
[[nodiscard]] QString volumeText(double cubicMetres, DisplayUnits units);
[[nodiscard]] QString amountText(MeasureIndex measure, Amount amount, DisplayUnits units);

} // namespace loadwright::ui
