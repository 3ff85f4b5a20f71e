// Races the strategies with ever wider beams, and lays each better part load out again, low and against the front wall.
#include "engine/placement/blocks/fill.h"

#include "engine/placement/blocks/best_load.h"

#include <cmath>
#include <map>
#include <set>

namespace loadwright {
namespace blocks {
namespace {

/// From this width on, passes use composite blocks as well, which by then cost less to make than a pass.
constexpr int leastCompositeWidth = 3;
/// From this width on, the worse half of the strategies drops out after each round.
constexpr int leastRacingWidth = 2;
constexpr double widening = 1.5;
/// With this share of the offered profit on board, a wider beam may well load the rest.
constexpr double nearlyAll = 0.98;
/// Keeps the beam within about a gigabyte.
constexpr std::size_t mostBlocksInBeam = 1'000'000;
constexpr int widestBeam = 3000;
/// The first pass makes so many moves even when the budget has expired, so that there is a load to show.
constexpr std::size_t leastFirstMoves = 2000;
/// A load that fills more of its room than this is left as it was built.
constexpr double fullestPartLoad = 0.75;
/// Over all the passes that try to lay one load out again.
constexpr std::size_t mostTidyingMoves = 2500;

struct StrategyRun {
    BuildStrategy strategy;
    double score = 0;
    int width = 0; ///< of its last pass
    Seconds took{};
    bool isExhausted = false;
};

class FillSearch {
public:
    FillSearch(const Problem &problem, const FillRequest &request, const Budget &budget)
        : m_request(request)
        , m_budget(budget)
        , m_instance(problem, request)
        , m_scarcity(m_instance)
        , m_balance(m_instance)
        , m_simpleBlocks(m_instance)
        , m_best(m_instance, m_balance, request)
    {}

    Load run()
    {
        if (m_simpleBlocks.all().empty())
            return m_best.load();
        runGreedily();
        race();
        return m_best.load();
    }

private:
    enum class Blocks : std::uint8_t { Simple, Supported, Any };

    /// Leaves time to finish the last load.
    [[nodiscard]] Budget searchBudget() const { return m_budget.slice(m_budget.remaining() - m_best.longestOffer()); }
    [[nodiscard]] bool isOver() const { return m_best.isComplete() || searchBudget().expired(); }
    Pass passFor(const BuildStrategy &strategy, int width);
    void runPass(StrategyRun &trial, int width);
    void runGreedily();
    [[nodiscard]] int widestWidth() const;
    [[nodiscard]] int nextWidth(int width, std::span<const StrategyRun> leaders) const;
    void race();
    void tidy();

    const FillRequest &m_request;
    const Budget &m_budget;
    FillInstance m_instance;
    Scarcity m_scarcity;
    BalanceEstimate m_balance;
    BlockSet m_simpleBlocks;
    std::map<Blocks, BlockSet> m_compositeBlocks;
    std::map<std::pair<Blocks, BlockWeights>, RankedBlocks> m_rankings;
    BestLoad m_best;
    std::vector<StrategyRun> m_trials;
    std::size_t m_mostBlocks = 1;
    bool m_lostToBalance = false;
};

Pass FillSearch::passFor(const BuildStrategy &strategy, int width)
{
    Blocks choice = Blocks::Simple;
    const BlockSet *blocks = &m_simpleBlocks;
    if (width >= leastCompositeWidth) {
        choice = strategy.footing == Footing::Free ? Blocks::Any : Blocks::Supported;
        const auto [entry, isNew] = m_compositeBlocks.try_emplace(choice, m_simpleBlocks);
        if (isNew)
            entry->second.addComposites(choice == Blocks::Supported, m_budget);
        blocks = &entry->second;
    }
    const auto ranked =
        m_rankings.try_emplace({choice, strategy.weights}, m_instance, *blocks, m_scarcity, strategy.weights).first;
    return {m_instance, ranked->second, m_balance, strategy, m_instance.quantities(), m_request.threads};
}

void FillSearch::runPass(StrategyRun &trial, int width)
{
    const Pass pass = passFor(trial.strategy, width);
    std::size_t leastMoves = m_best.profit() == 0 ? leastFirstMoves : 0;
    if (m_request.maxBeamWidth == 0)
        leastMoves = maxPlacedPieces;
    const Clock::time_point start = Clock::now();
    const PassResult result = width == 0 ? pass.greedy(searchBudget(), leastMoves) : pass.beam(width, searchBudget());
    trial.took = Clock::now() - start;
    trial.width = width;
    trial.score = std::max(trial.score, result.best.score);
    trial.isExhausted = result.isExhaustive && width >= leastCompositeWidth;
    m_mostBlocks = std::max(m_mostBlocks, result.best.placements.size());
    if (m_best.offer(pass, result)) {
        tidy();
        if (m_request.onBetter)
            m_request.onBetter(m_best.load());
    }
    m_lostToBalance = m_lostToBalance || result.best.profit > m_best.profit() * (1 + 1e-9);
}

void FillSearch::runGreedily()
{
    for (const BuildStrategy &strategy : strategiesFor(m_instance, m_scarcity)) {
        if (m_trials.empty() || (m_request.maxBeamWidth > 0 && !isOver()))
            runPass(m_trials.emplace_back(StrategyRun{strategy}), 0);
    }
    if (!m_lostToBalance)
        return;
    for (const BuildStrategy &strategy : spreadingStrategies(m_instance)) {
        if (!isOver() || m_best.profit() == 0)
            runPass(m_trials.emplace_back(StrategyRun{strategy}), 0);
    }
}

int FillSearch::widestWidth() const
{
    return std::min({m_request.maxBeamWidth, widestBeam, static_cast<int>(mostBlocksInBeam / m_mostBlocks)});
}

/// Where there is time for only one more round, it is as wide as that time allows, since a pass that is cut short
/// finds little. That is left out when the search might end early, and must then be repeatable.
int FillSearch::nextWidth(int width, std::span<const StrategyRun> leaders) const
{
    const int widest = widestWidth();
    double next = std::max(2.0, std::ceil(width * widening));
    if (width > leastCompositeWidth && m_best.profit() < nearlyAll * m_instance.profit) {
        double secondsPerSquare = 0;
        for (const StrategyRun &trial : leaders)
            secondsPerSquare += trial.took.count() / std::max(1, trial.width * trial.width);
        const double affordable = 0.95 * std::sqrt(searchBudget().remaining().count() / secondsPerSquare);
        if (affordable < 2.5 * next && affordable < widest)
            next = std::max(affordable, 2.0);
    }
    return static_cast<int>(std::min<double>(next, widest));
}

void FillSearch::race()
{
    std::size_t places = m_trials.size();
    for (int width = 0; width < widestWidth() && !m_trials.empty() && !isOver();) {
        const std::span leaders = std::span(m_trials).first(std::min(places, m_trials.size()));
        width = nextWidth(width, leaders);
        for (StrategyRun &trial : leaders) {
            if (!isOver())
                runPass(trial, width);
        }
        std::erase_if(m_trials, [](const StrategyRun &trial) { return trial.isExhausted; });
        std::ranges::stable_sort(m_trials, std::greater{}, &StrategyRun::score);
        if (width >= leastRacingWidth)
            places = (places + 1) / 2;
    }
}

void FillSearch::tidy()
{
    double volume = 0;
    for (std::size_t k = 0; k < m_instance.types.size(); ++k)
        volume += m_instance.types[k].volume * m_best.counts()[k];
    const double fill = volume / volumeOf(m_instance.room);
    if (fill == 0 || fill > fullestPartLoad)
        return;
    std::size_t passes = mostTidyingMoves / m_mostBlocks;
    // A cuboid of this share of the height sprawls least.
    const double lowest = std::min(std::sqrt(2 * fill), 1.0);
    for (const double height : std::set{lowest, (1 + lowest) / 2, 1.0}) {
        for (const double density : {0.85, 0.7, 0.55, 0.4}) {
            BuildStrategy strategy =
                floorFirst(m_instance, static_cast<Coord>(std::ceil(height * m_instance.room[up])));
            if (m_instance.guards.binds(Rule::Stops))
                strategy.pull = frontFirst(m_instance).pull;
            const double length = volume / density / strategy.room[across] / strategy.room[up];
            strategy.room[along] = static_cast<Coord>(std::min<double>(std::ceil(length), m_instance.room[along]));
            if (passes-- == 0 || searchBudget().expired())
                return;
            Pass pass = passFor(strategy, 0);
            pass.quantities = m_best.counts();
            const PartialLoad partial = pass.greedy(searchBudget(), 0).best;
            if (partial.profit >= m_best.profit() * (1 - 1e-12)) {
                m_best.offerTidier(pass, partial);
                break;
            }
        }
    }
}

} // namespace
} // namespace blocks

Load fillCompartment(const Problem &problem, const FillRequest &request, const Budget &budget)
{
    return blocks::FillSearch(problem, request, budget).run();
}

} // namespace loadwright
