#include "engine/solve/supply_by_loading.h"

namespace loadwright {
namespace {

constexpr double firstTryShare = 1.0 / 30;

Rate demandOf(const Problem &problem, PackageIndex p) { return problem.package(p).demand.value_or(Rate()); }

/// The least of pieces ÷ demand over the rows with a demand.
template <class PiecesOf>
Objective shortestTime(const Problem &problem, PiecesOf piecesOf)
{
    std::optional<Objective> least;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        const Rate demand = demandOf(problem, p);
        if (!demand.isZero() && (!least || Objective(piecesOf(p, demand), demand) < *least))
            least = Objective(piecesOf(p, demand), demand);
    }
    return *least;
}

/// The first time after this one that a plan can last exactly.
Objective timeAfter(const Problem &problem, const Objective &time)
{
    return shortestTime(problem, [&](PackageIndex /*p*/, Rate demand) {
        const Count pieces = piecesLasting(time, demand);
        return Objective(pieces, demand) > time ? pieces : pieces + 1;
    });
}

Objective between(const Objective &low, const Objective &high)
{
    const double middle = (low.toDouble() + high.toDouble()) / 2;
    return Objective::fraction(static_cast<Int128>(std::min(middle, 1e19) * 1e18), decimalOne);
}

enum class Outcome : std::uint8_t { Loaded, Impossible, Unknown };

Outcome tryTime(const Run &run, const Objective &time, const Budget &budget,
                const std::function<void(const Run &)> &solveLeastCost)
{
    const Problem &problem = run.problem;
    ProblemData data = problem.data();
    data.settings.goal = Goal::LeastCost;
    data.settings.layout = problem.layout();
    for (Compartment &compartment : data.compartments)
        compartment.cost = Money();
    const std::vector<Count> pinned = loadedCounts(problem, run.pinned);
    for (PackageIndex p = 0; p < pinned.size(); ++p) {
        const Count wanted =
            problem.mustLoad(p) ? problem.quantity(p) : std::max(pinned[p], piecesLasting(time, demandOf(problem, p)));
        if (wanted > maxQuantity)
            return Outcome::Unknown;
        data.packages[p].quantity = wanted;
    }
    std::optional<Problem> order;
    try {
        order.emplace(std::move(data));
    } catch (const InvalidProblem &) {
        return Outcome::Unknown; // past a limit of the product
    }

    Keeper keeper(*order, budget.token(), {}, run.pinned);
    keeper.offerBound(Objective());
    solveLeastCost({*order, keeper, budget.withToken(keeper.token()), run.threads, run.seed, {}, run.pinned});
    run.keeper.offer(*keeper.best().plan);
    return keeper.isFull() ? Outcome::Loaded : keeper.isProved() ? Outcome::Impossible : Outcome::Unknown;
}

} // namespace

void solveSupplyByLoading(const Run &run, const std::function<void(const Run &)> &solveLeastCost)
{
    const Problem &problem = run.problem;
    const Objective stock =
        shortestTime(problem, [&](PackageIndex p, Rate /*demand*/) { return problem.mostPieces(p); });
    run.keeper.offerBound(stock);
    if (!run.keeper.isFull() && tryTime(run, Objective(), run.budget.share(0.5), solveLeastCost) != Outcome::Loaded)
        return;

    // A try that ends early and in failure would end the same way again, so the rounds are limited.
    constexpr int rounds = 3;
    Seconds perTry = run.budget.remaining() * firstTryShare;
    for (int round = 0; round < rounds; ++round, perTry *= 2.5) {
        Objective beyond = timeAfter(problem, run.keeper.best().bound.value_or(stock));
        for (bool isFirst = true; !run.budget.expired(); isFirst = false) {
            const Objective next = timeAfter(problem, run.keeper.best().score.objective);
            if (next >= beyond)
                break;
            const Objective time = isFirst && round > 0 ? next : std::max(next, between(next, beyond));
            const Outcome outcome = tryTime(run, time, run.budget.slice(perTry), solveLeastCost);
            if (outcome == Outcome::Impossible && time == next)
                run.keeper.prove();
            if (outcome != Outcome::Loaded)
                beyond = time;
            else if (run.keeper.best().score.objective < time)
                return; // the order was loaded but for rows that fit nowhere
        }
    }
}

} // namespace loadwright
