// The engine's messages on one line, with their lengths, weights and volumes in the units on display.
#pragma once

#include "engine/model/message.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

/// An amount that needs no conversion keeps all its digits, so that a slight excess shows.
[[nodiscard]] QString messageText(const Message &message, DisplayUnits units);
/// With every amount rounded for the eye.
[[nodiscard]] QString roundedText(const Message &message, DisplayUnits units);

} // namespace loadwright::ui
