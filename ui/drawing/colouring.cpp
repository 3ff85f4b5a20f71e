#include "ui/drawing/colouring.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/theme.h"
#include "ui/drawing/words.h"

#include <set>

namespace loadwright::ui {
namespace {

constexpr QColor noStopColour(0xc4, 0xc8, 0xce);

/// Darker as it gets heavier, so that it also reads without colour.
QColor weightColour(double share)
{
    constexpr QColor light(0xfd, 0xf0, 0xc2);
    constexpr QColor middle(0xf2, 0xa5, 0x4a);
    constexpr QColor heavy(0x8c, 0x3b, 0x1e);
    return share < 0.5 ? blend(light, middle, share * 2) : blend(middle, heavy, share * 2 - 1);
}

} // namespace

ColourScale::ColourScale(const Problem &problem, Colouring colouring)
    : m_problem(problem)
    , m_colouring(colouring)
{
    if (colouring == Colouring::Row || problem.packages().empty())
        return;
    std::set<int> stops;
    m_lightestKg = m_heaviestKg = problem.package(0).weight.toDouble();
    for (const Package &package : problem.packages()) {
        m_lightestKg = std::min(m_lightestKg, package.weight.toDouble());
        m_heaviestKg = std::max(m_heaviestKg, package.weight.toDouble());
        if (package.stop)
            stops.insert(*package.stop);
        else
            m_someLackStop = true;
    }
    m_stops.assign(stops.begin(), stops.end());
}

QColor ColourScale::colourOf(PackageIndex package) const
{
    const Package &row = m_problem.package(package);
    if (m_colouring == Colouring::Stop)
        return row.stop ? packageColour(std::ranges::lower_bound(m_stops, *row.stop) - m_stops.begin()) : noStopColour;
    if (m_colouring == Colouring::Weight) {
        const double range = m_heaviestKg - m_lightestKg;
        return weightColour(range > 0 ? (row.weight.toDouble() - m_lightestKg) / range : 0);
    }
    return packageColour(package);
}

std::vector<LegendEntry> ColourScale::legend(DisplayUnits units) const
{
    std::vector<LegendEntry> entries;
    if (m_colouring == Colouring::Stop) {
        for (const int stop : m_stops)
            entries.push_back({packageColour(entries.size()), Words::tr("Stop %1").arg(stop)});
        if (m_someLackStop)
            entries.push_back({noStopColour, Words::tr("No stop")});
    } else if (m_colouring == Colouring::Weight) {
        const int marks = m_heaviestKg > m_lightestKg ? 5 : 1;
        for (int mark = 0; mark < marks; ++mark) {
            const double share = mark / 4.0;
            entries.push_back({weightColour(share), massText(std::lerp(m_lightestKg, m_heaviestKg, share), units)});
        }
    }
    return entries;
}

} // namespace loadwright::ui
