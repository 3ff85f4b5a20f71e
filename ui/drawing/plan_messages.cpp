#include "ui/drawing/plan_messages.h"

#include "ui/drawing/words.h"

#include <QRegularExpression>

namespace loadwright::ui {
namespace {

/// As the checker writes them: a position, "(0, 800, 0)", and one or three figures with a unit. A pressure has no
/// imperial form here.
const QRegularExpression &metricAmounts()
{
    static const QRegularExpression pattern(
        QStringLiteral(R"(\((?<place>%1, %1, %1)\)|(?<figures>%1(?: × %1)*) (?<unit>mm|m³|kg(?!/)))")
            .arg(QStringLiteral(R"(-?\d+(?:\.\d+)?)")));
    return pattern;
}

QString amountIn(const QRegularExpressionMatch &amount, DisplayUnits units)
{
    const bool isPlace = amount.hasCaptured(u"place");
    const QString separator = isPlace ? QStringLiteral(", ") : QStringLiteral(" × ");
    const QString unit = amount.captured(u"unit");
    const auto format = unit == u"kg" ? massText : unit == u"m³" ? volumeText : lengthText;
    QStringList figures = amount.captured(isPlace ? u"place" : u"figures").split(separator);
    for (QString &figure : figures)
        figure = format(figure.toDouble(), units);
    const QString text = Words::joined(figures, separator);
    return isPlace ? u'(' + text + u')' : text;
}

/// The `names` are the user's own words, which stay as they are, "25 kg sack" too.
QString inDisplayUnits(std::string_view message, const QStringList &names, DisplayUnits units)
{
    QString text = Words::line(message);
    if (units == DisplayUnits::Metric)
        return text;
    QString searched = text;
    for (const QString &name : names.filter(metricAmounts()))
        searched.replace(name, QString(name.size(), u'_'));
    qsizetype growth = 0;
    for (const QRegularExpressionMatch &amount : metricAmounts().globalMatch(searched)) {
        const QString converted = amountIn(amount, units);
        text.replace(amount.capturedStart() + growth, amount.capturedLength(), converted);
        growth += converted.size() - amount.capturedLength();
    }
    return text;
}

/// A message names its compartment, and some of its first few pieces.
QStringList namesIn(const Solution &solution, std::optional<std::size_t> load, std::span<const std::size_t> items,
                    std::vector<PackageIndex> packages = {})
{
    constexpr std::size_t mostNamed = 8;
    QStringList names;
    packages.resize(std::min(packages.size(), mostNamed));
    if (load) {
        names << Words::line(titleOf(solution.problem, solution.plan.loads[*load]));
        for (const std::size_t item : items.first(std::min(items.size(), mostNamed)))
            packages.push_back(solution.plan.loads[*load].items[item].package);
    }
    for (const PackageIndex package : packages)
        names << Words::line(solution.problem.package(package).id);
    return names;
}

} // namespace

QString messageText(const Solution &solution, const Violation &violation, DisplayUnits units)
{
    return inDisplayUnits(violation.message, namesIn(solution, violation.load, violation.items, violation.packages),
                          units);
}

QString messageText(const Solution &solution, const Warning &warning, DisplayUnits units)
{
    return inDisplayUnits(warning.message, namesIn(solution, warning.load, warning.items), units);
}

QString messageText(const Solution &solution, const LeftBehind &left, DisplayUnits units)
{
    return inDisplayUnits(solution.left.reasonFor(left), {}, units);
}

} // namespace loadwright::ui
