#include "ui/drawing/views/ruling.h"

#include "ui/drawing/words.h"

#include <cmath>

namespace loadwright::ui {

Ruling::Ruling(double leastMm, double roomMm, DisplayUnits units)
{
    const bool large = roomMm >= 1000;
    if (units == DisplayUnits::Metric) {
        m_unitMm = large ? 1000 : 1;
        m_unit = large ? Words::tr("m") : Words::tr("mm");
    } else {
        m_unitMm = large ? 304.8 : 25.4;
        m_unit = large ? Words::tr("ft") : Words::tr("in");
    }
    const double least = leastMm / m_unitMm;
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    const double factor = least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10;
    m_stepMm = factor * decade * m_unitMm;
}

std::vector<double> Ruling::lines(double from, double to) const
{
    constexpr double slack = 1e-9;
    const double first = std::ceil(from / m_stepMm - slack);
    const double count = std::floor(to / m_stepMm + slack) - first + 1;
    std::vector<double> positions;
    for (int line = 0; line < count; ++line)
        positions.push_back((first + line) * m_stepMm);
    return positions;
}

QString Ruling::label(double millimetres) const { return Words::decimal(millimetres / m_unitMm, 6); }

} // namespace loadwright::ui
