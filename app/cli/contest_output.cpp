#include "app/cli/contest_output.h"

#include "app/cli/solution_json.h"
#include "engine/io/files.h"
#include "engine/io/parsing/text.h"
#include "engine/model/text.h"

#include <cmath>

namespace loadwright::cli {
namespace {

QJsonValue orNull(std::optional<double> number) { return number ? QJsonValue(*number) : QJsonValue(); }

QJsonValue jsonOf(const Spread &spread)
{
    if (spread.isEmpty())
        return {};
    return QJsonObject{
        {"mean", spread.mean()}, {"deviation", spread.deviation()}, {"min", spread.min()}, {"max", spread.max()}};
}

QJsonObject jsonOf(const PlanFigures &figures)
{
    return {{"objective", figures.score.objective.toDouble()},
            {"bound", figures.bound ? QJsonValue(figures.bound->toDouble()) : QJsonValue()},
            {"seconds", figures.elapsed.count()},
            {"loaded", qint64{figures.piecesLoaded}},
            {"left", qint64{figures.piecesLeft}},
            {"compartments_used", qint64{figures.compartmentsUsed}},
            {"weight_share", orNull(figures.weightShare)},
            {"volume_share", orNull(figures.volumeShare)},
            {"safe", figures.isSafe()}};
}

std::string threeDigits(double number)
{
    return formatNumber(number,
                        number > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(number))), 0, 12) : 0);
}

} // namespace

QJsonObject toJson(const Trial &trial, const AlgorithmVariant &variant, const std::optional<Reference> &reference)
{
    QJsonObject object = jsonOf(trial.figures.value_or(PlanFigures()));
    if (!trial.figures) {
        for (QJsonValueRef value : object)
            value = QJsonValue();
    }
    object["algorithm"] = toJson(variant.algorithm);
    object["name"] = toJson(nameOf(variant));
    object["seed"] = static_cast<qint64>(trial.seed);
    object["status"] = toJson(statusNameOf(trial));
    object["gap"] = orNull(trial.gap);
    object["gap_to"] = trial.gap ? toJson(nameOf(reference->kind)) : QJsonValue();
    object["best"] = trial.best;
    object["reason"] = trial.remark().empty() ? QJsonValue() : toJson(trial.remark());
    return object;
}

QJsonObject toJson(const Standing &standing, const AlgorithmVariant &variant)
{
    return {{"name", toJson(nameOf(variant))},
            {"plans", qint64{standing.plans()}},
            {"objective", jsonOf(standing.objective)},
            {"gap", jsonOf(standing.gap)},
            {"seconds", jsonOf(standing.seconds)},
            {"times_best", qint64{standing.timesBest}},
            {"without_gap", qint64{standing.atReference}},
            {"unsafe", qint64{standing.unsafe}},
            {"without_plan", qint64{standing.withoutPlan}}};
}

std::string gapText(double share) { return threeDigits(100 * share) + '%'; }

std::string secondsText(double seconds) { return formatNumber(seconds, seconds < 0.01 ? 5 : 3); }

std::string wordsFor(ReferenceKind kind)
{
    if (kind == ReferenceKind::BestFound)
        return "the best plan found";
    return kind == ReferenceKind::Optimum ? "the proven optimum" : "the best bound";
}

void requireAPlan(const std::vector<Standing> &standings)
{
    std::vector<std::string> reasons;
    Count failed = 0;
    for (const Standing &standing : standings) {
        if (standing.plans() > 0 || standing.withoutPlan == 0)
            return;
        reasons.push_back(standing.reason);
        failed += standing.failed;
    }
    if (failed > 0)
        throw SolverFailure(io::joined(reasons, "\n"));
    throw io::InputError(reasons);
}

} // namespace loadwright::cli
