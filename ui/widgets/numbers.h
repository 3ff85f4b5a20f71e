// Numbers that only the widgets show, in the user's locale. Those of the drawings too are in ui/drawing/words.h.
#pragma once

#include "engine/model/amount.h"

#include <QString>

namespace loadwright::ui {

/// Picks the wording, and puts the count for its `%1`.
[[nodiscard]] QString countText(Count count, const QString &singular, const QString &plural);
/// So many significant digits, but every whole one, and no trailing zeros.
[[nodiscard]] QString digitsText(double number, int digits = 7);
/// Money and time, which have no unit of their own: two decimals, or three significant digits where that is more.
[[nodiscard]] QString figureText(double number);
/// "0.0123%" for 0.0123.
[[nodiscard]] QString finePercentText(double percent, int digits = 3);
/// "0.42 ms" or "1.5 s".
[[nodiscard]] QString timeText(double seconds);

} // namespace loadwright::ui
