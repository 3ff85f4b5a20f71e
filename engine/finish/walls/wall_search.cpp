#include "engine/finish/walls/wall_search.h"

#include "engine/finish/passes.h"
#include "engine/finish/walls/batch_moves.h"
#include "engine/finish/walls/first_sequences.h"
#include "engine/finish/walls/ride_estimate.h"
#include "engine/search/conflict_set.h"

#include <deque>
#include <utility>

namespace loadwright::walls {
namespace {

constexpr std::int64_t firstMovesPerBatch = 150;
constexpr std::int64_t fewestMoves = 3000;
constexpr int mostRounds = 5;
constexpr std::int64_t workPerMove = 100;
constexpr double hottest = 2;
constexpr double coldest = 0.015;
constexpr double mostStrictness = 20;
/// A round that lessens the untidiness by less than this, and no fault, has gained nothing.
constexpr double leastGain = 0.1;
/// Over one round, the penalty on breaking a rule can change by e to this power.
constexpr double strictnessDrift = 30;
/// Of the length. A round that ends further than this from keeping the rules, with little gained, is the last.
constexpr double hopelessExcess = 0.06;

/// One number for the annealing, which weighs the faults roughly in their order.
double energyOf(const RideEstimate &estimate, double strictness)
{
    const Handling &handling = estimate.handling;
    const auto some = [](Count pieces) { return std::sqrt(static_cast<double>(pieces)); };
    return (estimate.excess > 0 ? strictness * (1 + 4 * estimate.excess) : 0) + 4 * some(handling.toppling)
           + 0.2 * static_cast<double>(handling.toppling) + 2 * some(handling.outOfReach)
           + 4 * static_cast<double>(handling.adrift) + estimate.lesserFaults();
}

/// One compartment of the search.
struct WallLoad {
    WallLoad(const Problem &problem, Load fixed, std::span<const PackageIndex> packages, double mostOverweightKg)
        : builder(problem, std::move(fixed), packages, mostOverweightKg)
        , estimator(builder)
    {}

    /// Batches that join nothing are marked so, which keeps the sections short that a move makes the builder redo.
    RideEstimate judge(BatchSequence &sequence, WorkLimit &work)
    {
        const WallLayout &layout = builder.build(sequence);
        for (const std::size_t batch : layout.loners)
            sequence[batch].joins = false;
        const RideEstimate result = estimator.estimate(layout);
        work.spend(result.work + builder.takeWork());
        return result;
    }

    WallBuilder builder;
    RideEstimator estimator;
    BatchSequence batches;
    RideEstimate estimate;
    BatchSequence bestBatches;
    RideEstimate bestEstimate;
};

class WallSearch {
public:
    WallSearch(const Problem &problem, std::span<const Load> loads, double mostOverweightKg, Random &random,
               WorkLimit &work)
        : m_problem(problem)
        , m_random(random)
        , m_work(work)
        , m_packages(packagesIn(problem, loads))
    {
        for (const Load &load : loads)
            add(load, mostOverweightKg);
        keepAsBest();
    }

    std::vector<Load> run()
    {
        std::int64_t moves = 0;
        double hopeless = 0;
        for (const WallLoad &load : m_loads) {
            moves += firstMovesPerBatch * std::ssize(load.batches);
            hopeless += hopelessExcess * m_problem.insideSize(load.builder.fixed().compartment).x.toDouble() / 1000;
        }
        if (m_best.excess > 16 * hopeless)
            return {};
        moves = std::max(moves, fewestMoves);
        for (int round = 0, idle = 0; round < mostRounds && !m_work.isSpent(); ++round, moves *= 2) {
            const RideEstimate before = m_best;
            anneal(moves);
            if (m_best.excess > std::max(hopeless, 0.7 * before.excess))
                break;
            const Handling &faults = m_best.handling;
            const bool isSound = m_best.excess == 0 && faults.toppling + faults.outOfReach + faults.adrift == 0;
            const bool isFlawless = isSound && faults.heavyStacked == 0 && faults.fetches <= std::ssize(m_packages);
            const bool gains = m_best.excess < before.excess || faults < before.handling
                               || m_best.untidiness < before.untidiness - leastGain;
            idle = gains ? 0 : idle + 1;
            if (idle > (isFlawless ? 0 : 1))
                break;
        }
        return m_best.excess == 0 ? bestLoads() : std::vector<Load>();
    }

private:
    void add(const Load &load, double mostOverweightKg)
    {
        const std::vector<bool> isFixed = finish::fixedItems(load);
        Load fixed{load.compartment, load.unit};
        Load loose = fixed;
        for (std::size_t index = 0; index < load.items.size(); ++index)
            (isFixed[index] ? fixed : loose).items.push_back(load.items[index]);
        WallLoad &added = m_loads.emplace_back(m_problem, std::move(fixed), m_packages, mostOverweightKg);
        m_height = std::max(m_height, added.builder.room()[up]);
        double least = guards::noLimit;
        forEachFirstSequence(m_problem, loose, m_packages, [&](BatchSequence batches) {
            const RideEstimate estimate = added.judge(batches, m_work);
            if (const double energy = energyOf(estimate, 4); energy < least) {
                least = energy;
                added.batches = std::move(batches);
                added.estimate = estimate;
            }
            return !m_work.isSpent();
        });
    }

    [[nodiscard]] RideEstimate total() const
    {
        RideEstimate sum;
        for (const WallLoad &load : m_loads)
            sum += load.estimate;
        return sum;
    }

    void keepAsBest()
    {
        m_best = total();
        for (WallLoad &load : m_loads) {
            load.bestBatches = load.batches;
            load.bestEstimate = load.estimate;
        }
    }

    [[nodiscard]] std::vector<Load> bestLoads()
    {
        std::vector<Load> loads;
        for (WallLoad &load : m_loads) {
            load.builder.build(load.bestBatches);
            loads.push_back(load.builder.load(load.bestEstimate.shift));
        }
        return loads;
    }

    /// Whether the compartment may hold these pieces, wherever they stand.
    [[nodiscard]] bool takes(const WallLoad &load, const BatchSequence &batches)
    {
        const CompartmentIndex compartment = load.builder.fixed().compartment;
        ConflictSet onBoard(m_problem.separation());
        m_used.assign(m_problem.measureCount(), {});
        const auto take = [&](PackageIndex package, Count pieces) {
            for (MeasureIndex m = 0; m < m_used.size(); ++m)
                m_used[m] += m_problem.use(package, m) * pieces;
            return m_problem.fits(package, compartment) && onBoard.join(m_problem.separation().classOf(package));
        };
        m_work.spend(20 * (batches.size() + load.builder.fixed().items.size()));
        bool fits =
            std::ranges::all_of(load.builder.fixed().items, [&](const Item &item) { return take(item.package, 1); })
            && std::ranges::all_of(batches,
                                   [&](const Batch &batch) { return take(m_packages[batch.row], batch.pieces); });
        for (MeasureIndex m = 0; fits && m < m_used.size(); ++m)
            fits = m_used[m] <= m_problem.limit(compartment, m).value_or(m_used[m]);
        return fits;
    }

    /// Of two loads at random, more often the one with more to mend.
    WallLoad &pickLoad()
    {
        WallLoad &one = m_loads[m_random.below(m_loads.size())];
        WallLoad &other = m_loads[m_random.below(m_loads.size())];
        return other.estimate.excess > 0 || other.estimate.handling.toppling > 0 ? other : one;
    }

    /// Cools down over so many moves, or over the work or the time that is left where that is less.
    void anneal(std::int64_t moves)
    {
        for (WallLoad &load : m_loads) {
            load.batches = load.bestBatches;
            load.estimate = load.bestEstimate;
        }
        BatchMoves mover(m_problem, m_packages, m_height, m_random);
        double lastProgress = 0;
        const Seconds lateTime = 0.7 * m_work.budget().remaining() + Seconds(1e-6);
        const auto allWork = static_cast<double>(m_work.left());
        for (std::int64_t move = 0; move < moves && m_work.spend(workPerMove); ++move) {
            // The clock counts only where it would end the round first, so that other runs are repeatable.
            const double progress = std::max({static_cast<double>(move) / static_cast<double>(moves),
                                              1 - static_cast<double>(m_work.left()) / allWork,
                                              1 - m_work.budget().remaining() / lateTime});
            // The penalty on breaking a rule rises while one is broken and falls while none is.
            const double drift = strictnessDrift * (progress - std::exchange(lastProgress, progress));
            m_strictness =
                std::clamp(m_strictness * (total().excess > 0 ? 1 + drift : 1 / (1 + drift)), 1.0, mostStrictness);
            const double temperature = hottest * std::pow(coldest / hottest, progress);
            tryMove(mover, -temperature * std::log(1 - m_random.unit()), m_strictness);
        }
    }

    void tryMove(BatchMoves &mover, double mostRise, double strictness)
    {
        WallLoad &from = pickLoad();
        WallLoad &to = m_random.chance(0.5) ? from : m_loads[m_random.below(m_loads.size())];
        const bool isAlone = &from == &to;
        if (from.batches.empty())
            return;
        m_from = from.batches;
        if (!isAlone)
            m_to = to.batches;
        mover.apply(m_from, isAlone ? m_from : m_to);
        if (m_from == from.batches || (!isAlone && (!takes(to, m_to) || !takes(from, m_from))))
            return;
        const RideEstimate first = from.judge(m_from, m_work);
        const RideEstimate second = isAlone ? to.estimate : to.judge(m_to, m_work);
        if (energyOf(first, strictness) - energyOf(from.estimate, strictness) + energyOf(second, strictness)
                - energyOf(to.estimate, strictness)
            > mostRise)
            return;
        if (!isAlone) {
            to.batches.swap(m_to);
            to.estimate = second;
        }
        from.batches.swap(m_from);
        from.estimate = first;
        if (total().isBetterThan(m_best))
            keepAsBest();
    }

    const Problem &m_problem;
    Random &m_random;
    WorkLimit &m_work;
    std::vector<PackageIndex> m_packages;
    std::deque<WallLoad> m_loads;
    Coord m_height = 0;
    double m_strictness = 3;
    RideEstimate m_best;
    BatchSequence m_from;
    BatchSequence m_to;
    std::vector<Amount> m_used;
};

} // namespace

std::vector<Load> searchWalls(const Problem &problem, std::span<const Load> loads, double mostOverweightKg,
                              Random &random, WorkLimit &work)
{
    return WallSearch(problem, loads, mostOverweightKg, random, work).run();
}

} // namespace loadwright::walls
