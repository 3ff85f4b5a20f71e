// The checker's messages on one line, with their lengths, weights and volumes in the units on display.
#pragma once

#include "engine/solve/solution.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

[[nodiscard]] QString messageText(const Solution &solution, const Violation &violation, DisplayUnits units);
[[nodiscard]] QString messageText(const Solution &solution, const Warning &warning, DisplayUnits units);
[[nodiscard]] QString messageText(const Solution &solution, const LeftBehind &left, DisplayUnits units);

} // namespace loadwright::ui
