// Colours with a meaning, readable under a light and a dark palette.
#pragma once

#include "ui/drawing/theme.h"

#include <QPalette>

namespace loadwright::ui {

enum class Tone : std::uint8_t { Neutral, Good, Caution, Bad };

/// For text and marks.
[[nodiscard]] QColor inkOf(Tone tone, const QPalette &palette);
/// For the ground behind ordinary text.
[[nodiscard]] QColor washOf(Tone tone, const QPalette &palette);

} // namespace loadwright::ui
