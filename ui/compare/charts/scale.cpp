#include "ui/compare/charts/scale.h"

#include "engine/study/statistics.h"

#include <algorithm>
#include <cmath>

namespace loadwright::ui::charts {
namespace {

constexpr int mostSteps = 5;

void addTicks(Scale &scale, double step, const Scale::Labeller &label)
{
    const double first = std::ceil(scale.low / step);
    const auto steps = static_cast<int>(std::floor(scale.high / step) - first);
    for (int tick = 0; tick <= steps; ++tick)
        scale.ticks.push_back({(first + tick) * step, label((first + tick) * step)});
}

} // namespace

double Scale::positionOf(double value) const
{
    if (!isLogarithmic)
        return value;
    return value > 0 ? std::log10(value) : ticks.front().position;
}

Scale Scale::around(const QString &title, const Values &values, const Labeller &label)
{
    const auto [least, most] = values.empty() ? std::ranges::minmax({0.0, 1.0}) : std::ranges::minmax(values);
    const double size = std::max({std::abs(least), std::abs(most), 1e-6});
    const bool whole = std::ranges::all_of(values, [](double value) { return value == std::round(value); });
    // Past nine digits, the ticks' labels would all read the same.
    const double span = most > least ? std::max(most - least, size * 1e-9) : size * 0.02;
    const double margin = std::max(span * 0.1, whole ? 0.5 : 0);
    Scale scale{.title = title, .low = least - margin, .high = most + margin};
    addTicks(scale, std::max(roundStep((scale.high - scale.low) / (mostSteps + 1)), whole ? 1.0 : 0), label);
    return scale;
}

Scale Scale::fromZero(const QString &title, double greatest, const Labeller &label)
{
    const double top = std::max(greatest, 1.0);
    const double step = std::max(roundStep(top / mostSteps), 1.0);
    Scale scale{.title = title, .high = std::ceil(top / step - 1e-9) * step};
    addTicks(scale, step, label);
    return scale;
}

Scale Scale::logarithmic(const QString &title, const Values &values, const Labeller &label)
{
    Values positive = values;
    const bool hasZero = std::erase_if(positive, [](double value) { return value <= 0; }) > 0;
    const auto [least, most] = positive.empty() ? std::ranges::minmax({0.01, 1.0}) : std::ranges::minmax(positive);
    const auto first = static_cast<int>(std::floor(std::log10(least)));
    const int last = std::max(first + 1, static_cast<int>(std::ceil(std::log10(most))));

    Scale scale{.title = title, .isLogarithmic = true};
    if (hasZero)
        scale.ticks.push_back({first - 1.0, label(0)});
    for (int power = first; power <= last; ++power)
        scale.ticks.push_back({static_cast<double>(power), label(std::pow(10.0, power))});
    const double margin = (last - scale.ticks.front().position) * 0.04;
    scale.low = scale.ticks.front().position - margin;
    scale.high = last + margin;
    return scale;
}

} // namespace loadwright::ui::charts
