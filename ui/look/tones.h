// Colours with a meaning, readable under a light and a dark palette.
#pragma once

#include <QPalette>

namespace loadwright::ui {

enum class Tone : std::uint8_t { Neutral, Good, Caution, Bad };

[[nodiscard]] inline QColor blend(const QColor &ground, const QColor &colour, float share)
{
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(ground.redF(), colour.redF()), mix(ground.greenF(), colour.greenF()),
                            mix(ground.blueF(), colour.blueF()));
}

/// For text and marks.
[[nodiscard]] inline QColor inkOf(Tone tone, const QPalette &palette)
{
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    switch (tone) {
    case Tone::Good:
        return dark ? QColor(0x6f, 0xcf, 0x8a) : QColor(0x17, 0x72, 0x35);
    case Tone::Caution:
        return dark ? QColor(0xf0, 0xb8, 0x4f) : QColor(0x94, 0x5c, 0x00);
    case Tone::Bad:
        return dark ? QColor(0xff, 0x8a, 0x80) : QColor(0xbb, 0x22, 0x22);
    case Tone::Neutral:
        break;
    }
    return blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.68F);
}

/// For the ground behind ordinary text.
[[nodiscard]] inline QColor washOf(Tone tone, const QPalette &palette)
{
    return blend(palette.color(QPalette::Base), inkOf(tone, palette), 0.14F);
}

} // namespace loadwright::ui
