#include "engine/model/score.h"

#include <cmath>

namespace loadwright {
namespace {

Money valueOnBoard(const Problem &problem, const std::vector<Count> &loaded)
{
    Money total;
    for (PackageIndex p = 0; p < loaded.size(); ++p)
        total += problem.value(p) * loaded[p];
    return total;
}

Money costOf(const Problem &problem, const Plan &plan)
{
    Money total;
    for (const Load &load : plan.loads) {
        if (!load.items.empty())
            total += problem.vehicleOf(load.compartment).cost;
    }
    return total;
}

Amount wasteOf(const Problem &problem, const Plan &plan, const std::vector<Count> &loaded)
{
    const MeasureIndex measure = problem.wasteMeasure();
    Amount total;
    for (const Load &load : plan.loads) {
        if (!load.items.empty())
            total += *problem.limit(load.compartment, measure);
    }
    for (PackageIndex p = 0; p < loaded.size(); ++p)
        total -= problem.use(p, measure) * loaded[p];
    return total;
}

Objective timeUntilEmpty(const Problem &problem, const std::vector<Count> &loaded)
{
    std::optional<Objective> least;
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        const Rate demand = problem.package(p).demand.value_or(Rate());
        if (!demand.isZero() && (!least || Objective(loaded[p], demand) < *least))
            least = Objective(loaded[p], demand);
    }
    return least.value_or(Objective());
}

Objective objectiveOf(const Problem &problem, const Plan &plan, const std::vector<Count> &loaded)
{
    switch (problem.goal()) {
    case Goal::LeastCost:
        return Objective(costOf(problem, plan));
    case Goal::LeastWaste:
        return Objective(wasteOf(problem, plan, loaded));
    case Goal::MostValue:
        return Objective(valueOnBoard(problem, loaded));
    case Goal::NetValue:
        return Objective(valueOnBoard(problem, loaded) - costOf(problem, plan));
    case Goal::Replenishment:
        break;
    }
    return timeUntilEmpty(problem, loaded);
}

} // namespace

Score scoreOf(const Problem &problem, const Plan &plan)
{
    const std::vector<Count> loaded = loadedCounts(problem, plan);
    Score score{.objective = objectiveOf(problem, plan, loaded)};
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        if (problem.mustLoad(p) && loaded[p] < problem.quantity(p)) {
            const Count missing = problem.quantity(p) - loaded[p];
            score.piecesMissing += missing;
            score.valueMissing += problem.value(p) * missing;
        }
    }
    return score;
}

bool isBetter(Goal goal, const Objective &a, const Objective &b) { return minimises(goal) ? a < b : a > b; }

bool isBetter(Goal goal, const Score &a, const Score &b)
{
    if (a.valueMissing != b.valueMissing)
        return a.valueMissing < b.valueMissing;
    if (a.piecesMissing != b.piecesMissing)
        return a.piecesMissing < b.piecesMissing;
    return isBetter(goal, a.objective, b.objective);
}

double relativeGap(const Objective &objective, const Objective &bound)
{
    if (objective == bound)
        return 0;
    const double scale = std::abs(bound.numerator() != 0 ? bound.toDouble() : objective.toDouble());
    return std::abs(objective.toDouble() - bound.toDouble()) / scale;
}

} // namespace loadwright
