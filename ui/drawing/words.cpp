#include "ui/drawing/words.h"

#include <QLocale>

#include <cmath>

namespace loadwright::ui {

QString Words::line(std::string_view text)
{
    constexpr std::size_t longest = 600;
    const QString start = QString::fromUtf8(QByteArrayView(text.substr(0, longest)));
    return text.size() > longest ? start.chopped(1).simplified() + u'…' : start.simplified();
}

QString Words::name(const Package &package) { return line(package.name.empty() ? package.id : package.name); }

QString Words::fullName(const Package &package)
{
    if (package.name.empty() || package.name == package.id)
        return line(package.id);
    return tr("%1 · %2").arg(line(package.id), line(package.name));
}

QString Words::number(Count count) { return QLocale().toString(static_cast<qlonglong>(count)); }

QString Words::decimal(double number, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return QLocale().toString(std::round(number * scale) / scale + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString Words::pieces(Count count) { return count == 1 ? tr("1 piece") : tr("%1 pieces").arg(number(count)); }

QString Words::percent(double share)
{
    constexpr double noise = 1e-9;
    double whole = std::round(share * 100);
    if (whole == 100 && std::abs(share - 1) > noise)
        whole += share < 1 ? -1 : 1;
    if (whole == 0 && share > noise)
        return tr("<1%");
    return tr("%1%").arg(decimal(whole, 0));
}

QString Words::joined(const QStringList &amounts, const QString &separator)
{
    QStringList parts = amounts;
    const QString unit = u' ' + (amounts.isEmpty() ? QString() : amounts.last().section(u' ', -1));
    for (qsizetype index = 0; index + 1 < parts.size(); ++index) {
        if (parts[index].endsWith(unit))
            parts[index].chop(unit.size());
    }
    return parts.join(separator);
}

QString Words::outOf(const QString &amount, const QString &limit)
{
    return joined({amount, limit}, QStringLiteral(" / "));
}

QString Words::size(const Package &package, const Extent &placed, DisplayUnits units)
{
    QStringList sides;
    for (const Axis axis : allAxes) {
        if (package.size[axis])
            sides << lengthText(placed[axis].toDouble(), units);
    }
    return joined(sides, QStringLiteral(" × "));
}

QString Words::distance(Length length, DisplayUnits units)
{
    return units == DisplayUnits::Metric ? tr("%1 m").arg(decimal(length.toDouble() / 1000, 2))
                                         : lengthText(length.toDouble(), units);
}

QString Words::place(const PerAxis<Length> &corner, DisplayUnits units)
{
    const auto text = [units](Length length) { return lengthText(std::round(length.toDouble()), units); };
    return tr("%1, %2").arg(corner.y.isZero() ? tr("at the left wall") : tr("%1 from the left").arg(text(corner.y)),
                            corner.z.isZero() ? tr("on the floor") : tr("%1 up").arg(text(corner.z)));
}

QString Words::measure(const Problem &problem, MeasureIndex measure)
{
    if (measure == weightMeasure)
        return tr("Weight");
    return measure == volumeMeasure ? tr("Volume") : line(problem.measureName(measure));
}

} // namespace loadwright::ui
