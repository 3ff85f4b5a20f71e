#include "ui/charts/numbers.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace loadwright::ui::charts {

QString numberText(double number, int digits)
{
    const int wholeDigits = number == 0 ? 1 : static_cast<int>(std::floor(std::log10(std::abs(number)))) + 1;
    const double scale = std::pow(10.0, std::clamp(digits - wholeDigits, 0, 18));
    return QLocale().toString(std::round(number * scale) / scale + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString finePercentText(double percent, int digits)
{
    return QCoreApplication::translate("Charts", "%1%").arg(numberText(percent, digits));
}

QString timeText(double seconds)
{
    if (seconds >= 0.9995)
        return QCoreApplication::translate("Charts", "%1 s").arg(numberText(seconds, 3));
    return QCoreApplication::translate("Charts", "%1 ms").arg(numberText(seconds * 1000, 2));
}

QString asMarkup(const QString &plain) { return QStringLiteral("<span>%1</span>").arg(plain.toHtmlEscaped()); }

} // namespace loadwright::ui::charts
