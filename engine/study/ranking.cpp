#include "engine/study/ranking.h"

namespace loadwright {
namespace {

const PlanFigures *bestOf(Goal goal, const std::vector<const PlanFigures *> &plans)
{
    const PlanFigures *best = nullptr;
    for (const PlanFigures *plan : plans) {
        if (!best || isBetter(goal, plan->score, best->score))
            best = plan;
    }
    return best;
}

Reference referenceOf(Goal goal, const std::vector<const PlanFigures *> &plans)
{
    const PlanFigures &best = *bestOf(goal, plans);
    Reference reference{.objective = best.score.objective, .best = best.score};
    std::optional<Objective> tightest;
    for (const PlanFigures *plan : plans) {
        if (plan->status == Status::Optimal && plan->score == best.score)
            tightest = best.score.objective;
        if (plan->bound && (!tightest || isBetter(goal, *tightest, *plan->bound)))
            tightest = plan->bound;
    }
    if (tightest) {
        reference.kind = *tightest == best.score.objective ? ReferenceKind::Optimum : ReferenceKind::Bound;
        reference.objective = *tightest;
    }
    return reference;
}

} // namespace

std::string_view nameOf(ReferenceKind kind)
{
    if (kind == ReferenceKind::BestFound)
        return "best-found";
    return kind == ReferenceKind::Optimum ? "optimum" : "bound";
}

std::optional<Reference> rank(Goal goal, std::span<Trial> trials, const Trial *witness)
{
    std::vector<const PlanFigures *> plans;
    for (Trial &trial : trials) {
        trial.gap.reset();
        trial.best = false;
        if (trial.hasSafePlan())
            plans.push_back(&*trial.figures);
    }
    const PlanFigures *winner = bestOf(goal, plans);
    if (witness && witness->hasSafePlan())
        plans.push_back(&*witness->figures);
    if (plans.empty())
        return std::nullopt;

    const Reference reference = referenceOf(goal, plans);
    for (Trial &trial : trials) {
        if (!trial.hasSafePlan())
            continue;
        const Score &score = trial.figures->score;
        trial.best = !isBetter(goal, winner->score, score);
        if (reference.isComparable(score))
            trial.gap = relativeGap(score.objective, reference.objective);
    }
    return reference;
}

bool outranks(Goal goal, const Trial &a, const Trial &b)
{
    if (!a.figures || !b.figures)
        return a.figures && !b.figures;
    if (a.hasSafePlan() != b.hasSafePlan())
        return a.hasSafePlan();
    return isBetter(goal, a.figures->score, b.figures->score);
}

} // namespace loadwright
