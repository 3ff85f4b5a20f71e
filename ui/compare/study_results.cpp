#include "ui/compare/study_results.h"

#include "ui/compare/wording.h"
#include "ui/drawing/words.h"
#include "ui/widgets/numbers.h"

#include <QLocale>

#include <algorithm>

namespace loadwright::ui::charts {
namespace {

Cell countCell(Count count) { return {Words::number(count), static_cast<double>(count)}; }

Cell figureCell(const Spread &spread, double value, const Wording::Format &format)
{
    return spread.isEmpty() ? Cell() : Cell{format(value), value, Wording::detailOf(spread, format)};
}

} // namespace

std::vector<Column> StudyResults::columns()
{
    return {{tr("Plans"), true},  {tr("Mean gap"), true},  {tr("Worst gap"), true}, {tr("Best"), true},
            {tr("No gap"), true}, {tr("Mean time"), true}, {tr("Check"), true}};
}

std::vector<Result> StudyResults::rows(const Study &study)
{
    std::vector<Result> rows;
    Count mostTimesBest = 1;
    for (std::size_t variant = 0; variant < study.options.variants.size(); ++variant)
        mostTimesBest = std::max(mostTimesBest, study.standingOf(variant).timesBest);
    for (std::size_t variant = 0; variant < study.options.variants.size(); ++variant) {
        const Standing standing = study.standingOf(variant);
        if (standing.plans() == 0) {
            rows.push_back({.remark = QString::fromStdString(standing.reason)});
            continue;
        }
        const bool best = standing.timesBest == mostTimesBest;
        Cell timesBest = countCell(standing.timesBest);
        if (best)
            timesBest = {tr("★ %1").arg(timesBest.text), timesBest.key, tr("Best most often."), Tone::Good};
        rows.push_back(
            {.cells = {countCell(standing.plans()), figureCell(standing.gap, standing.gap.mean(), Wording::share),
                       figureCell(standing.gap, standing.gap.max(), Wording::share), timesBest,
                       countCell(standing.atReference), figureCell(standing.seconds, standing.seconds.mean(), timeText),
                       verdictCell(standing)},
             .best = best});
    }
    return rows;
}

QString StudyResults::reference(const Study &study)
{
    QStringList parts;
    for (const ReferenceKind kind : {ReferenceKind::Optimum, ReferenceKind::Bound, ReferenceKind::BestFound}) {
        const Count count = study.countOf(kind);
        if (count == std::ssize(study.instances))
            return Wording::reference(kind);
        if (count > 0)
            parts << tr("%1 in %2").arg(Wording::reference(kind), Words::number(count));
    }
    return QLocale().createSeparatedList(parts);
}

Cell StudyResults::verdictCell(const Standing &standing)
{
    if (standing.unsafe > 0)
        return {.text = tr("%1 unsafe").arg(Words::number(standing.unsafe)), .tone = Tone::Bad};
    if (standing.withoutPlan > 0)
        return {.text = tr("%1 not run").arg(Words::number(standing.withoutPlan)),
                .toolTip = QString::fromStdString(standing.reason),
                .tone = Tone::Caution};
    return {.text = tr("All safe")};
}

} // namespace loadwright::ui::charts
