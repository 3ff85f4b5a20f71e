#include "ui/widgets/numbers.h"

#include "ui/drawing/words.h"

#include <algorithm>
#include <cmath>

namespace loadwright::ui {
namespace {

/// The decimals that show so many significant digits of the number.
int decimalsFor(double number, int digits)
{
    const int wholeDigits = number == 0 ? 1 : static_cast<int>(std::floor(std::log10(std::abs(number)))) + 1;
    return std::clamp(digits - wholeDigits, 0, 18);
}

} // namespace

QString countText(Count count, const QString &singular, const QString &plural)
{
    return QString(count == 1 ? singular : plural).replace(QStringLiteral("%1"), Words::number(count));
}

QString digitsText(double number, int digits) { return Words::decimal(number, decimalsFor(number, digits)); }

QString figureText(double number) { return Words::decimal(number, std::max(2, decimalsFor(number, 3))); }

QString finePercentText(double percent, int digits) { return Words::tr("%1%").arg(digitsText(percent, digits)); }

QString timeText(double seconds)
{
    if (seconds >= 0.9995)
        return Words::tr("%1 s").arg(digitsText(seconds, 3));
    return Words::tr("%1 ms").arg(digitsText(seconds * 1000, 2));
}

} // namespace loadwright::ui
