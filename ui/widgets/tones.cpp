#include "ui/widgets/tones.h"

namespace loadwright::ui {

QColor inkOf(Tone tone, const QPalette &palette)
{
    const Theme theme = Theme::of(palette);
    switch (tone) {
    case Tone::Good:
        return theme.good;
    case Tone::Caution:
        return theme.caution;
    case Tone::Bad:
        return theme.bad;
    case Tone::Neutral:
        break;
    }
    return theme.faint;
}

QColor washOf(Tone tone, const QPalette &palette)
{
    return blend(palette.color(QPalette::Base), inkOf(tone, palette), 0.14);
}

} // namespace loadwright::ui
