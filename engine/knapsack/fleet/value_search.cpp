// `auto` for value: a greedy plan, the surrogate bound and its split, and then rounds of growing work in which one
// thread seeks a proof while the others seek better plans.
#include "engine/knapsack/algorithms.h"

#include "engine/knapsack/first_fit.h"
#include "engine/knapsack/fleet/pattern_program.h"
#include "engine/knapsack/fleet/refill.h"
#include "engine/knapsack/fleet/split.h"
#include "engine/knapsack/fleet/tree_search.h"
#include "engine/knapsack/milp/assignment_program.h"
#include "engine/search/parallel.h"

#include <array>
#include <cmath>

namespace loadwright {
namespace knapsack {
namespace {

constexpr WorkLimit::Steps firstRound = 200'000;
constexpr WorkLimit::Steps growth = 3;
constexpr std::size_t manyBins = 100;  ///< enough distinct ones to deal out to threads
constexpr std::size_t fewLots = 2000;  ///< few enough to copy at every loss
constexpr Count smallAssignment = 400; ///< pairs of an item type and a bin

/// The relaxations under one set of weights.
struct Relaxations {
    ProfitWeights weights;
    std::optional<Surrogate> surrogate{};
    bool isImpossible = false; ///< the pieces that it forces cannot all go
    std::unique_ptr<PatternProgram> patterns{};
};

class ValueSearch {
public:
    explicit ValueSearch(const Run &run)
        : m_run(run)
        , m_model(run.problem)
        , m_best(m_model, run)
        , m_budget(m_best.budget())
        , m_ranking(m_model, m_budget)
        , m_random(run.seed)
        , m_full{ProfitWeights::forFullPackings()}
        , m_any{ProfitWeights::forAnyPacking(m_model)}
        , m_readingSteps(300 * std::ssize(m_model.itemTypes()))
    {}

    void run()
    {
        if (m_model.itemTypes().empty()) {
            m_best.prove();
            return;
        }
        startGreedily();
        forEachWeighting([&](Relaxations &relaxations) { relax(relaxations, 5 * (firstRound + m_readingSteps)); });
        if (m_budget.expired())
            return;
        if (!PatternProgram::suits(m_model) && m_best.packing().size() >= manyBins) {
            searchInParts();
            return;
        }
        seekProof(firstRound); // small problems end here, without a thread
        if (m_budget.expired())
            return;
        inParallel(m_run.threads, [&](int worker) {
            try {
                searchOn(worker);
            } catch (...) {
                m_best.abandon();
                throw;
            }
        });
    }

private:
    static WorkLimit::Steps grown(WorkLimit::Steps steps) { return std::min(steps * growth, WorkLimit::endless); }

    void searchOn(int worker)
    {
        Random random(m_run.seed, worker + 1);
        for (WorkLimit::Steps steps = grown(firstRound); !m_budget.expired(); steps = grown(steps)) {
            if (worker == 0)
                seekProof(steps);
            else
                improve(steps, random);
        }
    }

    void startGreedily()
    {
        // Reading a large problem may have used up a short time limit; that is no reason to return nothing.
        const Budget budget(std::max(m_budget.remaining(), Seconds(0.05)), m_budget.token());
        if (requiredProfit(m_model).requiredPieces > 0) {
            PartialPacking partial = PartialPacking::of(m_model);
            firstFit(m_model, m_ranking.itemTypesHardestFirst(), m_ranking.types(), partial, budget);
            m_best.offer(std::move(partial.packing));
        }
        m_best.offer(m_ranking.complete(PartialPacking::of(m_model), budget));
    }

    /// The weights for any packing are needed only while required pieces are left behind.
    template <class Step>
    void forEachWeighting(Step step)
    {
        if (!m_full.isImpossible && !m_budget.expired())
            step(m_full);
        if (!m_best.isFull() && !m_budget.expired())
            step(m_any);
    }

    void relax(Relaxations &relaxations, WorkLimit::Steps steps)
    {
        if (!relaxations.surrogate || !relaxations.surrogate->isSolved) {
            WorkLimit work(m_budget, m_model.hasOneBin() ? 8 * steps : steps);
            relaxations.surrogate = solveSurrogate(m_model, relaxations.weights, work);
        }
        relaxations.isImpossible = !relaxations.surrogate;
        if (relaxations.isImpossible)
            return;
        m_best.offerBound(relaxations.weights, relaxations.surrogate->bound);
        if (m_budget.stopped() || (m_budget.expired() && !m_model.hasOneBin()))
            return;
        WorkLimit work(m_budget, steps);
        PartialPacking partial = splitOverBins(m_model, m_ranking, *relaxations.surrogate, work, m_random);
        m_best.offer(m_ranking.complete(std::move(partial), m_budget));
    }

    void improve(WorkLimit::Steps steps, Random &random)
    {
        const WorkLimit::Steps walk = std::min(steps, 100 * firstRound + 5 * m_readingSteps);
        for (WorkLimit::Steps done = 0; done < steps && !m_budget.expired(); done += walk) {
            PartialPacking partial = PartialPacking::of(m_model, m_best.packing());
            const double tolerance = toleranceFor(partial.packing, random);
            WorkLimit work(m_budget, walk);
            m_best.offer(refill(m_model, m_ranking, std::move(partial), tolerance, work, random));
        }
    }

    /// A random part of one bin's share of the gap.
    [[nodiscard]] double toleranceFor(const Packing &packing, Random &random) const
    {
        constexpr std::array parts{0.0, 0.03, 0.1, 0.3, 1.0};
        std::size_t lots = 0;
        Count bins = 1;
        for (const Bin &bin : packing) {
            lots += bin.lots.size();
            bins += bin.repeat;
        }
        const Scaled gap = lots <= fewLots ? m_best.gap().value_or(0) : 0;
        return parts.at(random.below(parts.size())) * static_cast<double>(gap) / static_cast<double>(bins);
    }

    void seekProof(WorkLimit::Steps steps)
    {
        WorkLimit tree(m_budget, steps > 100 * firstRound ? steps / 4 : steps);
        searchTree(m_model, m_ranking, m_best, tree);
        improve(m_run.threads == 1 ? 2 * steps : steps / 2, m_random);
        forEachWeighting(
            [&](Relaxations &relaxations) { relax(relaxations, m_model.hasOneBin() ? 2 * steps : steps / 2); });
        if (m_glpkFailed)
            return;
        try {
            forEachWeighting([&](Relaxations &relaxations) { usePatterns(relaxations, steps); });
            useAssignmentProgram(steps);
        } catch (const SolverFailure &) {
            m_glpkFailed = true; // on this problem's numbers; the other methods go on
            m_full.patterns.reset();
            m_any.patterns.reset();
        }
    }

    void usePatterns(Relaxations &relaxations, WorkLimit::Steps steps)
    {
        if (m_model.hasOneBin() || !PatternProgram::suits(m_model) || !relaxations.weights.isFaithful())
            return;
        if (!relaxations.patterns)
            relaxations.patterns = std::make_unique<PatternProgram>(m_model, relaxations.weights, m_best);
        WorkLimit generating(m_budget, 4 * steps);
        if (!relaxations.patterns->tighten(generating))
            return;
        WorkLimit diving(m_budget, 2 * steps);
        for (WorkLimit::Steps dives = steps / firstRound; dives > 0 && !diving.isSpent(); dives /= 2)
            m_best.offer(m_ranking.complete(relaxations.patterns->dive(diving, m_random), m_budget));
        WorkLimit closing(m_budget, 4 * steps);
        if (!closing.isSpent() && (m_best.isFull() || !relaxations.weights.forcesRequired()))
            closeGap(m_model, relaxations.weights, *relaxations.patterns->prices(), m_best, closing);
    }

    /// Few item types in many copies have too many patterns and too deep a tree, but a small integer program. It also
    /// bounds tangled separation rules better than branching on them does.
    void useAssignmentProgram(WorkLimit::Steps steps)
    {
        const std::vector<Count> units = PartialPacking::of(m_model).spare;
        const bool hasCopies =
            std::ranges::any_of(m_model.itemTypes(), [](const ItemType &itemType) { return itemType.count > 3; });
        const bool helps = (hasCopies && !m_model.hasOneBin()) || m_model.hasSeparation();
        if (!m_best.gap() || !helps || m_budget.expired()
            || AssignmentProgram::pairsOf(m_model, units) > smallAssignment)
            return;

        const AssignmentProgram program(m_model, units, AssignmentProgram::Required::Forced);
        lp::SearchOptions options{.start = program.valuesOf(m_best.packing()), .cuts = true};
        options.maxNodes = static_cast<int>(std::min<WorkLimit::Steps>(steps / 30'000, 100'000));
        options.onSolution = [&](std::span<const double> values) { m_best.offer(program.packingOf(values)); };
        const lp::IntegerResult result =
            solveInteger(program.maximising(Criterion::netValue(m_model)), m_budget, options);
        if (result.bound && *result.bound >= static_cast<double>(m_best.profit().net) && *result.bound < 0x1p62)
            m_best.offerBound(m_full.weights, static_cast<Scaled>(std::floor(*result.bound)));
    }

    void searchInParts()
    {
        const WorkLimit::Steps walk = 100 * firstRound + m_readingSteps;
        for (std::int64_t round = 1; !m_budget.expired(); ++round) {
            PartialPacking partial = PartialPacking::of(m_model, m_best.packing());
            const int threads = std::min(m_run.threads, 1 + static_cast<int>(partial.packing.size() / 20));
            m_best.offer(
                refillInParts(m_model, m_ranking, std::move(partial), threads, WorkLimit(m_budget, walk), m_random));
            if (round == 1 || round == 8)
                forEachWeighting([&](Relaxations &relaxations) { relax(relaxations, round * walk); });
        }
    }

    const Run &m_run;
    CapacityModel m_model;
    BestSelection m_best;
    Budget m_budget;
    Ranking m_ranking;
    Random m_random; ///< of the first thread
    Relaxations m_full;
    Relaxations m_any;
    WorkLimit::Steps m_readingSteps; ///< about what it costs to offer a plan
    bool m_glpkFailed = false;
};

} // namespace
} // namespace knapsack

void solveForValue(const Run &run) { knapsack::ValueSearch(run).run(); }

} // namespace loadwright
