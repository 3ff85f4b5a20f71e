#include "ui/compare/comparison_results.h"

#include "ui/drawing/words.h"
#include "ui/widgets/numbers.h"

#include <algorithm>

namespace loadwright::ui::charts {
namespace {

Cell spreadCell(const Spread &spread, const Wording::Format &format)
{
    if (spread.isEmpty())
        return {};
    return {Wording::meanOf(spread, format), spread.mean(), Wording::detailOf(spread, format)};
}

QString meaningOf(const Trial &trial)
{
    if (trial.outcome != Outcome::Finished || !trial.figures->isSafe())
        return {};
    if (trial.figures->status == Status::Optimal)
        return ComparisonResults::tr("The method has proved that no plan does better.");
    return trial.figures->status == Status::Partial
               ? ComparisonResults::tr("The plan leaves behind pieces that have to go.")
               : ComparisonResults::tr("The plan does the job, but the method has not proved it the best.");
}

} // namespace

std::vector<Column> ComparisonResults::columns(const QString &objective, bool hasPositions)
{
    std::vector<Column> columns{{tr("Status")},     {objective, true},  {tr("Gap"), true},
                                {tr("Time"), true}, {tr("Used"), true}, {tr("Check"), true}};
    if (hasPositions)
        columns.insert(columns.end(), {{tr("Topple"), true}, {tr("Fetches"), true}});
    return columns;
}

std::vector<Result> ComparisonResults::rows(const Comparison &comparison, const ObjectiveUnit &unit, double timeUsed,
                                            bool stale)
{
    std::vector<Result> rows;
    for (std::size_t variant = 0; variant < comparison.variants().size(); ++variant) {
        const std::span<const Trial> repeats = comparison.trialsOf(variant);
        const Trial &lead = comparison.leadOf(variant);
        const Cell status = statusCell(repeats, lead, timeUsed);
        if (!lead.figures) {
            rows.push_back({.cells = {status}, .remark = QString::fromStdString(lead.reason)});
            continue;
        }
        const Standing standing = standingOf(repeats);
        const Count used = lead.figures->compartmentsUsed;
        rows.push_back({.cells = {status,
                                  spreadCell(standing.objective, Wording::objectiveFormat(unit)),
                                  spreadCell(standing.gap, Wording::share),
                                  spreadCell(standing.seconds, timeText),
                                  {Words::number(used), static_cast<double>(used),
                                   countText(used, tr("%1 vehicle used"), tr("%1 vehicles used"))},
                                  verdictCell(standing, *lead.figures, stale)},
                        .best = lead.best});
        if (lead.figures->handling)
            std::ranges::move(handlingCells(*lead.figures->handling), std::back_inserter(rows.back().cells));
    }
    return rows;
}

QString ComparisonResults::summary(const Comparison &comparison, const std::vector<Method> &methods)
{
    QStringList best;
    for (std::size_t variant = 0; variant < methods.size(); ++variant) {
        if (comparison.leadOf(variant).best)
            best << methods[variant].owner.name;
    }
    if (best.isEmpty())
        return tr("No method gave a safe plan.");
    const QString winner = best.size() == 1 ? tr("Best: %1.").arg(best.front())
                                            : tr("%1 methods tie for best.").arg(Words::number(best.size()));
    return tr("%1 Gaps are to %2.").arg(winner, Wording::reference(comparison.reference()->kind));
}

Cell ComparisonResults::statusCell(std::span<const Trial> repeats, const Trial &lead, double timeUsed)
{
    const auto running = std::ranges::find(repeats, Outcome::Running, &Trial::outcome);
    if (running != repeats.end()) {
        const QString text = repeats.size() == 1 ? Wording::status(*running)
                                                 : tr("Run %1 of %2").arg(running->repeat + 1).arg(repeats.size());
        return {.text = text, .progress = timeUsed};
    }
    Cell cell{.text = Wording::status(lead),
              .toolTip = lead.reason.empty() ? meaningOf(lead) : QString::fromStdString(lead.reason)};
    const auto finished = std::ranges::count(repeats, Outcome::Finished, &Trial::outcome);
    if (finished > 0 && finished < std::ssize(repeats))
        cell.text = tr("%1, %2 of %3").arg(cell.text).arg(finished).arg(repeats.size());
    if (lead.best) {
        cell.text = tr("★ %1").arg(cell.text);
        cell.toolTip = (tr("The best plan of this comparison.") + u'\n' + cell.toolTip).trimmed();
        cell.tone = lead.figures->score.isComplete() ? Tone::Good : Tone::Caution;
    } else if (lead.outcome == Outcome::Failed || (lead.figures && !lead.figures->isSafe())) {
        cell.tone = Tone::Bad;
    } else if (lead.outcome != Outcome::Finished) {
        cell.tone = Tone::Neutral;
    }
    return cell;
}

std::vector<Cell> ComparisonResults::handlingCells(const Handling &handling)
{
    const QString all = tr("Pieces that may topple: %1\nPieces out of reach: %2\nLoads off the front wall: %3\nHeavy "
                           "pieces stacked: %4")
                            .arg(Words::number(handling.toppling), Words::number(handling.outOfReach),
                                 Words::number(handling.adrift), Words::number(handling.heavyStacked));
    return {{Words::number(handling.toppling), static_cast<double>(handling.toppling), all,
             handling.toppling > 0 ? std::optional(Tone::Caution) : std::nullopt},
            {digitsText(handling.fetchesPerRow(), 3), handling.fetchesPerRow(),
             tr("Trips to the warehouse for each package, on average.")}};
}

Cell ComparisonResults::verdictCell(const Standing &standing, const PlanFigures &lead, bool stale)
{
    if (!lead.isSafe())
        return {.text = tr("Unsafe"), .toolTip = QString::fromStdString(lead.violation), .tone = Tone::Bad};
    if (stale)
        return {
            .text = tr("Outdated"), .toolTip = tr("It was checked before the input changed."), .tone = Tone::Caution};
    if (standing.unsafe > 0)
        return {.text = tr("%1 unsafe").arg(Words::number(standing.unsafe)),
                .toolTip = tr("Some repeats break a rule. The plan that opens is the best safe one."),
                .tone = Tone::Caution};
    if (!lead.score.isComplete())
        return {.text = tr("Safe, %1 left").arg(Words::number(lead.score.piecesMissing)),
                .toolTip = tr("It breaks no rule, but leaves behind pieces that have to go."),
                .tone = Tone::Caution};
    return {.text = tr("Safe"), .toolTip = tr("The checker finds that it keeps every rule.")};
}

} // namespace loadwright::ui::charts
