#include "engine/binpacking/portfolio.h"

#include "engine/binpacking/bounds/pattern_lp.h"
#include "engine/binpacking/bounds/quick_covers.h"
#include "engine/binpacking/exact/completion.h"
#include "engine/binpacking/heuristics/greedy.h"
#include "engine/binpacking/heuristics/rounding_search.h"
#include "engine/binpacking/strategy.h"
#include "engine/search/parallel.h"

namespace loadwright::binpacking {
namespace {

constexpr std::int64_t firstExhaustiveSteps = 200'000;

void searchExhaustively(CheapestPacking &cheapest, Completion &completion, std::int64_t steps)
{
    if (completion.search(Subproblem(cheapest.instance()), cheapest.dualValues(), steps))
        cheapest.raiseBound(cheapest.cost());
}

/// Runs a search that cannot be resumed again and again, each time for twice as long, and sits out the slices that
/// each run has used up.
class Doubling : public Strategy {
public:
    /// `attempt` is given the number of slices that it may take, and returns whether to go on.
    Doubling(CheapestPacking &cheapest, std::function<bool(std::int64_t)> attempt)
        : Strategy(cheapest, Random(0))
        , m_attempt(std::move(attempt))
    {}

    bool advance() override
    {
        if (++m_saved < m_slices)
            return true;
        const bool more = m_attempt(m_slices);
        m_saved = 0;
        m_slices *= 2;
        return more;
    }

private:
    std::function<bool(std::int64_t)> m_attempt;
    std::int64_t m_slices = 1;
    std::int64_t m_saved = 0;
};

std::unique_ptr<Strategy> exhaustiveSearch(CheapestPacking &cheapest)
{
    return std::make_unique<Doubling>(cheapest,
                                      [&cheapest, completion = Completion(cheapest)](std::int64_t slices) mutable {
                                          constexpr std::int64_t stepsPerSlice = 400'000;
                                          searchExhaustively(cheapest, completion, slices * stepsPerSlice);
                                          return true;
                                      });
}

std::unique_ptr<Strategy> greedyPasses(CheapestPacking &cheapest, Random random)
{
    return std::make_unique<Doubling>(cheapest, [&cheapest, random](std::int64_t slices) mutable {
        const auto exchanges = static_cast<int>(8 * slices * slices);
        GreedyPacking packing = packGreedily(cheapest.instance(), exchanges, random, cheapest.budget());
        if (packing.complete)
            cheapest.offer(std::move(packing.bins));
        return exchanges < 500;
    });
}

/// A strategy whose LP breaks down is dropped: the others go on without it.
bool advance(Strategy &strategy)
{
    try {
        return strategy.advance();
    } catch (const SolverFailure &) {
        if (!strategy.usesLp())
            throw;
        return false;
    }
}

std::vector<std::unique_ptr<Strategy>> strategiesFor(CheapestPacking &cheapest, int worker, int workers, Seed seed)
{
    const Instance &instance = cheapest.instance();
    const auto stream = [&](int number) { return Random(seed, static_cast<std::uint64_t>(4 * worker + number)); };
    const bool dives = PatternLp::suits(instance) && worker % 2 == 0;
    std::vector<std::unique_ptr<Strategy>> strategies;
    if (worker == std::min(1, workers - 1)) {
        strategies.push_back(greedyPasses(cheapest, stream(1)));
        if (instance.itemTypeCount() <= Completion::mostItemTypes)
            strategies.push_back(exhaustiveSearch(cheapest));
    }
    if (std::optional<FleetRelaxation> relaxation = worker % 4 == 0 ? fleetRelaxationOf(instance) : std::nullopt)
        strategies.push_back(roundingSearch(cheapest, std::move(*relaxation), stream(0)));
    if (dives)
        strategies.push_back(diving(cheapest, stream(2)));
    if (dives && suitsBranchAndPrice(instance))
        strategies.push_back(branchAndPrice(cheapest, stream(4)));
    if (!dives || workers == 1)
        strategies.push_back(localSearch(cheapest, stream(3)));
    return strategies;
}

} // namespace

Packing startSearch(CheapestPacking &cheapest, Seed seed)
{
    const Instance &instance = cheapest.instance();
    Random random(seed);
    const Budget &budget = cheapest.budget();
    GreedyPacking first = budget.expired() ? GreedyPacking() : packGreedily(instance, 0, random, budget);
    if (!first.complete && budget.expired() && !budget.stopped())
        first = finishByNextFit(instance, std::move(first.bins));
    if (first.complete)
        cheapest.offer(std::exchange(first.bins, {}));
    if (!cheapest.isSettled())
        cheapest.addCovers(quickCovers(instance, budget));
    if (!budget.expired() && instance.itemTypeCount() <= Completion::mostItemTypes) {
        Completion completion(cheapest);
        searchExhaustively(cheapest, completion, firstExhaustiveSteps);
    }
    return std::move(first.bins);
}

void finishSearch(CheapestPacking &cheapest, int threads, Seed seed, const Budget &patience)
{
    const auto isOver = [&] {
        if (!cheapest.hasPacking() && patience.expired())
            cheapest.stop();
        return cheapest.budget().expired();
    };
    if (isOver())
        return;
    inParallel(threads, [&](int worker) {
        try {
            std::vector<std::unique_ptr<Strategy>> strategies = strategiesFor(cheapest, worker, threads, seed);
            while (!strategies.empty())
                std::erase_if(strategies, [&](const auto &strategy) { return isOver() || !advance(*strategy); });
        } catch (...) {
            cheapest.stop();
            throw;
        }
    });
}

} // namespace loadwright::binpacking
