#include "ui/drawing/theme.h"

#include <QPalette>

namespace loadwright::ui {
namespace {

Theme themeOn(const QColor &background, const QColor &text)
{
    const bool dark = background.lightness() < text.lightness();
    return {.background = background,
            .text = text,
            .faint = blend(text, background, 0.36),
            .floor = blend(background, text, dark ? 0.07 : 0.035),
            .grid = blend(background, text, dark ? 0.19 : 0.13),
            .wall = blend(text, background, 0.3),
            .accent = dark ? QColor(0x6c, 0xb6, 0xff) : QColor(0x0b, 0x57, 0xd0),
            .good = dark ? QColor(0x6f, 0xcf, 0x8a) : QColor(0x17, 0x72, 0x35),
            .caution = dark ? QColor(0xf0, 0xb8, 0x4f) : QColor(0x94, 0x5c, 0x00),
            .bad = dark ? QColor(0xff, 0x8a, 0x80) : QColor(0xbb, 0x22, 0x22)};
}

} // namespace

Theme Theme::of(const QPalette &palette)
{
    return themeOn(palette.color(QPalette::Active, QPalette::Base), palette.color(QPalette::Active, QPalette::Text));
}

Theme Theme::paper() { return themeOn(Qt::white, Qt::black); }

QColor blend(const QColor &from, const QColor &to, double share)
{
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor inkOn(const QColor &fill) { return qGray(fill.rgb()) > 105 ? QColor(0x14, 0x17, 0x1c) : QColor(Qt::white); }

} // namespace loadwright::ui
