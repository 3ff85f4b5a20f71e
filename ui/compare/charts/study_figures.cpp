#include "ui/compare/charts/study_figures.h"

#include "engine/study/family.h"
#include "ui/compare/study_results.h"
#include "ui/drawing/words.h"
#include "ui/widgets/numbers.h"

#include <algorithm>

namespace loadwright::ui::charts {
namespace {

QString wholeTick(double value) { return digitsText(value); }

} // namespace

QStringList StudyFigures::names() { return {tr("Gaps"), tr("Mean gap"), tr("Times best"), tr("Time by size")}; }

StudyFigures::StudyFigures(const Study &study, const std::vector<Method> &methods)
    : m_study(study)
    , m_methods(methods)
{}

Figure StudyFigures::figure(Kind kind) const
{
    if (m_study.instances.empty())
        return {.caption = tr("No instance has been finished yet.")};
    if (kind == Kind::Histograms)
        return histograms();
    if (kind == Kind::MeanGap)
        return meanGap();
    if (kind == Kind::TimesBest)
        return timesBest();
    return m_study.options.sizes.size() == 1 ? timeAtOneSize() : timeBySize();
}

/// A histogram of one bar says less than a sentence, so the methods that never have a gap are named in the caption.
Figure StudyFigures::histograms() const
{
    Figure figure{.caption = tr("Gaps to %1, each on its own scale.").arg(StudyResults::reference(m_study))};
    QStringList flawless;
    std::vector<Chart> flat;
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        const Spread gaps = m_study.standingOf(variant).gap;
        if (gaps.max() > 0) {
            figure.charts.emplace_back(histogram(variant));
        } else if (!gaps.isEmpty()) {
            flawless << m_methods[variant].owner.name;
            flat.emplace_back(histogram(variant));
        }
    }
    if (figure.charts.empty())
        figure.charts = flat;
    else if (!flawless.isEmpty())
        figure.caption += u' ' + tr("Always 0: %1.").arg(flawless.join(QLatin1String(", ")));
    return figure;
}

HistogramChart StudyFigures::histogram(std::size_t variant) const
{
    constexpr std::size_t leastBins = 5;
    Histogram bins = histogramOf(m_study.gapsOf(variant), 16);
    bins.counts.resize(std::max(bins.counts.size(), leastBins));
    const auto count = static_cast<double>(bins.counts.size());
    const double width = 100 * bins.width;

    HistogramChart chart{
        .owner = m_methods[variant].owner,
        .x = {.title = tr("Gap in %, worst %1").arg(digitsText(100 * m_study.standingOf(variant).gap.max(), 3)),
              .low = -0.5,
              .high = count - 0.5}};
    for (const Count instances : bins.counts) {
        const auto bin = static_cast<double>(chart.counts.size());
        chart.counts.push_back(static_cast<double>(instances));
        chart.toolTips.push_back(tr("%1 from %2 to under %3")
                                     .arg(countText(instances, tr("%1 instance"), tr("%1 instances")),
                                          finePercentText(bin * width), finePercentText((bin + 1) * width)));
    }
    const double step = roundStep(count * width / 4);
    for (int tick = 0; tick * step < count * width * 1.001; ++tick)
        chart.x.ticks.push_back({std::min(tick * step / width, count) - 0.5, digitsText(tick * step)});
    chart.y = Scale::fromZero(tr("Instances"), std::ranges::max(chart.counts), wholeTick);
    chart.y.high *= 1.08; // keeps the tallest bar off the title
    return chart;
}

Figure StudyFigures::meanGap() const
{
    RowChart chart{.title = tr("Mean and worst gap to %1").arg(StudyResults::reference(m_study))};
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        const Spread gaps = m_study.standingOf(variant).gap;
        Row row = Wording::rowOf(m_methods[variant].owner, gaps, Wording::share, 100);
        row.min = row.value.value_or(0);
        if (!row.value)
            row.label = tr("No safe plan");
        else if (gaps.max() > 0)
            row.label = tr("%1, worst %2").arg(row.label, Wording::share(gaps.max()));
        chart.rows.push_back(std::move(row));
    }
    chart.scale = Scale::logarithmic(tr("Gap in percent, logarithmic"), valuesOf(chart.rows),
                                     [](double percent) { return finePercentText(percent); });
    return {{chart}};
}

Figure StudyFigures::timesBest() const
{
    const Count instances = std::ssize(m_study.instances);
    RowChart chart{
        .title = tr("How often each method is best"),
        .style = RowChart::Style::Bars,
        .scale = Scale::fromZero(tr("Instances; a tie counts for each"), static_cast<double>(instances), wholeTick)};
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        const Owner &owner = m_methods[variant].owner;
        const Count times = m_study.standingOf(variant).timesBest;
        const QString label = tr("%1 of %2").arg(Words::number(times), Words::number(instances));
        chart.rows.push_back({.owner = owner,
                              .value = static_cast<double>(times),
                              .label = label,
                              .toolTip = owner.name + u'\n' + label});
    }
    return {{chart}};
}

/// Against size, the dots would lie on top of each other.
Figure StudyFigures::timeAtOneSize() const
{
    RowChart chart{.title = tr("Mean time at one size; Set up offers more")};
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant)
        chart.rows.push_back(Wording::rowOf(ownerOf(variant), m_study.standingOf(variant).seconds, timeText));
    chart.scale = Scale::logarithmic(tr("Time, logarithmic"), valuesOf(chart.rows), timeText);
    return {{chart}};
}

Figure StudyFigures::timeBySize() const
{
    const Family &family = familyNamed(m_study.options.family);
    const QString measure =
        QString::fromStdString(std::ranges::find(family.parameters, family.sizeParameter, &Parameter::name)->title);
    LineChart chart{.title = tr("Mean time against size")};
    Scale::Values times;
    for (std::size_t variant = 0; variant < m_methods.size(); ++variant) {
        Line line{.owner = ownerOf(variant)};
        for (const std::int64_t size : m_study.options.sizes) {
            const Spread seconds = m_study.standingOf(variant, size).seconds;
            if (seconds.isEmpty())
                continue;
            times.push_back(seconds.mean());
            line.points.push_back(
                {{static_cast<double>(size), seconds.mean()},
                 QStringLiteral("%1\n%2: %3\n%4")
                     .arg(line.owner.name, measure, Words::number(size), Wording::detailOf(seconds, timeText))});
        }
        if (!line.points.empty())
            chart.lines.push_back(std::move(line));
    }
    chart.x = Scale::around(measure, {m_study.options.sizes.begin(), m_study.options.sizes.end()}, wholeTick);
    chart.y = Scale::logarithmic(tr("Time, logarithmic"), times, timeText);
    return {{chart}};
}

Owner StudyFigures::ownerOf(std::size_t variant) const
{
    Owner owner = m_methods[variant].owner;
    owner.unsafe = m_study.standingOf(variant).unsafe > 0;
    return owner;
}

} // namespace loadwright::ui::charts
