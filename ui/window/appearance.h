#pragma once

#include <cstdint>

namespace loadwright::ui {

enum class Appearance : std::uint8_t { Desktop, Light, Dark };

/// Sets the application's palette. Qt 6.4 does not learn of a dark theme on every desktop, hence the choice.
void applyAppearance(Appearance appearance);

} // namespace loadwright::ui
