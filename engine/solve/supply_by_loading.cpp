#include "engine/solve/supply_by_loading.h"

#include "engine/supply/demands.h"

namespace loadwright {
namespace {

constexpr double firstTryShare = 1.0 / 30;

enum class Attempt : std::uint8_t { Loaded, Impossible, Unknown };

Attempt tryTime(const Run &run, const Objective &time, const Budget &budget,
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
        const Count lasting = piecesLasting(time, problem.package(p).demand.value_or(Rate()));
        const Count wanted = problem.mustLoad(p) ? problem.quantity(p) : std::max(pinned[p], lasting);
        if (wanted > maxQuantity)
            return Attempt::Unknown;
        data.packages[p].quantity = wanted;
    }
    std::optional<Problem> order;
    try {
        order.emplace(std::move(data));
    } catch (const InvalidProblem &) {
        return Attempt::Unknown; // past a limit of the product
    }

    Incumbent incumbent(*order, budget.token(), {}, run.pinned);
    incumbent.offerBound(Objective());
    solveLeastCost({*order, incumbent, budget.withToken(incumbent.token()), run.threads, run.seed, {}, run.pinned});
    run.incumbent.offer(*incumbent.best().plan);
    return incumbent.isFull() ? Attempt::Loaded : incumbent.isProved() ? Attempt::Impossible : Attempt::Unknown;
}

} // namespace

void solveSupplyByLoading(const Run &run, const std::function<void(const Run &)> &solveLeastCost)
{
    const supply::Demands demands(run.problem);
    const Objective byQuantity = demands.longestByQuantity();
    run.incumbent.offerBound(byQuantity);
    if (!run.incumbent.isFull() && tryTime(run, Objective(), run.budget.share(0.5), solveLeastCost) != Attempt::Loaded)
        return;

    // A try that ends early and in failure would end the same way again, so the rounds are limited.
    constexpr int rounds = 3;
    Seconds perTry = run.budget.remaining() * firstTryShare;
    for (int round = 0; round < rounds; ++round, perTry *= 2.5) {
        Objective beyond = demands.candidateAfter(run.incumbent.best().bound.value_or(byQuantity));
        for (bool isFirst = true; !run.budget.expired(); isFirst = false) {
            const Objective reached = run.incumbent.best().score.objective;
            const Objective next = demands.candidateAfter(reached);
            if (next >= beyond)
                break;
            const Objective time =
                isFirst && round > 0 ? next : demands.candidateBetween(reached, demands.candidateBefore(beyond));
            const Attempt outcome = tryTime(run, time, run.budget.slice(perTry), solveLeastCost);
            if (outcome == Attempt::Impossible && time == next)
                run.incumbent.prove(run.incumbent.best().score);
            if (outcome != Attempt::Loaded)
                beyond = time;
            else if (run.incumbent.best().score.objective < time)
                return; // the order was loaded but for rows that fit nowhere
        }
    }
}

} // namespace loadwright
