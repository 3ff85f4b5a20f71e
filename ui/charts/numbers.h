// Results for the eye, in the user's locale.
#pragma once

#include <QString>

namespace loadwright::ui::charts {

/// So many significant digits, but every whole one, and no trailing zeros.
[[nodiscard]] QString numberText(double number, int digits = 7);
/// "0.0123%" for 0.0123.
[[nodiscard]] QString finePercentText(double percent, int digits = 3);
/// "0.42 ms" or "1.5 s".
[[nodiscard]] QString timeText(double seconds);

/// Rich text that shows the text as it stands, for the places where Qt reads markup.
[[nodiscard]] QString asMarkup(const QString &plain);

} // namespace loadwright::ui::charts
