#include "engine/study/statistics.h"

#include <algorithm>
#include <cmath>

namespace loadwright {
namespace {

/// Keeps a value that is a whole number of steps, but for rounding, from falling to the step below.
constexpr double nudge = 1 + 1e-9;

} // namespace

void Spread::add(double value)
{
    m_min = isEmpty() ? value : std::min(m_min, value);
    m_max = isEmpty() ? value : std::max(m_max, value);
    const double distance = value - m_mean;
    m_mean += distance / static_cast<double>(++m_count);
    m_squares += distance * (value - m_mean);
}

double Spread::deviation() const { return m_count < 2 ? 0 : std::sqrt(m_squares / static_cast<double>(m_count - 1)); }

void Standing::add(const Trial &trial)
{
    if ((trial.outcome == Outcome::Refused || trial.outcome == Outcome::Failed) && ++withoutPlan == 1)
        reason = trial.reason;
    failed += trial.outcome == Outcome::Failed ? 1 : 0;
    if (!trial.figures)
        return;
    const PlanFigures &figures = *trial.figures;
    objective.add(figures.score.objective.toDouble());
    seconds.add(figures.elapsed.count());
    if (trial.gap)
        gap.add(*trial.gap);
    if (figures.weightShare)
        weightShare.add(*figures.weightShare);
    if (figures.volumeShare)
        volumeShare.add(*figures.volumeShare);
    timesBest += trial.best ? 1 : 0;
    atReference += trial.gap == 0.0 ? 1 : 0;
    unsafe += figures.isSafe() ? 0 : 1;
}

Standing standingOf(std::span<const Trial> repeats)
{
    const bool anyFinished = std::ranges::count(repeats, Outcome::Finished, &Trial::outcome) > 0;
    Standing standing;
    for (const Trial &trial : repeats) {
        if (!anyFinished || trial.outcome != Outcome::Cancelled)
            standing.add(trial);
    }
    return standing;
}

double roundStep(double least)
{
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power * nudge >= least)
            return factor * power;
    }
    return 10 * power;
}

Histogram histogramOf(std::span<const double> values, int mostBins)
{
    constexpr double widthForZeros = 0.001;
    const double largest = values.empty() ? 0 : std::ranges::max(values);
    Histogram histogram{.width = largest > 0 ? roundStep(largest * 1.000001 / mostBins) : widthForZeros};
    const auto binOf = [&](double value) { return static_cast<std::size_t>(value * nudge / histogram.width); };
    histogram.counts.resize(binOf(largest) + 1);
    for (const double value : values)
        ++histogram.counts[binOf(value)];
    return histogram;
}

} // namespace loadwright
