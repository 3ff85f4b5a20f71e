#pragma once

#include "ui/widgets/tones.h"

#include <QIcon>

namespace loadwright::ui {

enum class Glyph : std::uint8_t {
    Import,
    Export,
    Open,
    Save,
    Print,
    Undo,
    Redo,
    Play,
    Stop,
    Sliders,
    Plus,
    Minus,
    Columns,
    Truck,
    Box,
    Tick,
    Warning,
    Cross,
    Info,
};

/// A line drawing in the colour of the current palette, sharp at any scale.
[[nodiscard]] QIcon iconOf(Glyph glyph, Tone tone = Tone::Neutral);
/// The sign for a tone, so that colour is never the only signal.
[[nodiscard]] QIcon iconOf(Tone tone);

} // namespace loadwright::ui
