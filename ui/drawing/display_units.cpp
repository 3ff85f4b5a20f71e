#include "ui/drawing/display_units.h"

#include "ui/drawing/words.h"

#include <QCoreApplication>

#include <cmath>

namespace loadwright::ui {
namespace {

constexpr double millimetresPerInch = 25.4;
constexpr double kilogramsPerPound = 0.45359237;
constexpr double metresPerFoot = 0.3048;

QString inUnits(DisplayUnits units, double metric, double perImperial, const char *metricText, const char *imperialText)
{
    const bool isMetric = units == DisplayUnits::Metric;
    return QCoreApplication::translate("Units", isMetric ? metricText : imperialText)
        .arg(numberText(isMetric ? metric : metric / perImperial));
}

} // namespace

QString numberText(double number)
{
    const double size = std::abs(number);
    const int decimals = size >= 1000 ? 0 : size >= 100 ? 1 : size >= 1 ? 2 : size >= 0.01 ? 3 : 6;
    return Words::decimal(number, decimals);
}

QString lengthText(double millimetres, DisplayUnits units)
{
    return inUnits(units, millimetres, millimetresPerInch, QT_TRANSLATE_NOOP("Units", "%1 mm"),
                   QT_TRANSLATE_NOOP("Units", "%1 in"));
}

QString massText(double kilograms, DisplayUnits units)
{
    return inUnits(units, kilograms, kilogramsPerPound, QT_TRANSLATE_NOOP("Units", "%1 kg"),
                   QT_TRANSLATE_NOOP("Units", "%1 lb"));
}

QString areaText(double squareMetres, DisplayUnits units)
{
    return inUnits(units, squareMetres, std::pow(metresPerFoot, 2), QT_TRANSLATE_NOOP("Units", "%1 m²"),
                   QT_TRANSLATE_NOOP("Units", "%1 ft²"));
}

QString volumeText(double cubicMetres, DisplayUnits units)
{
    return inUnits(units, cubicMetres, std::pow(metresPerFoot, 3), QT_TRANSLATE_NOOP("Units", "%1 m³"),
                   QT_TRANSLATE_NOOP("Units", "%1 ft³"));
}

QString amountText(MeasureIndex measure, Amount amount, DisplayUnits units)
{
    if (measure == weightMeasure)
        return massText(amount.toDouble(), units);
    if (measure == volumeMeasure)
        return volumeText(amount.toDouble(), units);
    return numberText(amount.toDouble());
}

} // namespace loadwright::ui
