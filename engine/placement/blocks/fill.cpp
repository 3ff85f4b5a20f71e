// Races the styles with ever wider beams, and lays each better part load out again, low and against the front wall.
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
/// From this width on, the worse half of the styles drops out after each round.
constexpr int leastRacingWidth = 2;
constexpr double widening = 1.5;
/// With this share of the offered worth on board, a wider beam may well load the rest.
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

struct Runner {
    Style style;
    double score = 0;
    int width = 0; ///< of its last pass
    Seconds took{};
    bool isExhausted = false;
};

class Search {
public:
    Search(const Problem &problem, const FillRequest &request, const Budget &budget)
        : m_request(request)
        , m_budget(budget)
        , m_cargo(problem, request)
        , m_scarcity(m_cargo)
        , m_gauge(m_cargo)
        , m_simpleBlocks(m_cargo)
        , m_best(m_cargo, m_gauge, request)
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
    Pass passFor(const Style &style, int width);
    void runPass(Runner &runner, int width);
    void runGreedily();
    [[nodiscard]] int widestWidth() const;
    [[nodiscard]] int nextWidth(int width, std::span<const Runner> field) const;
    void race();
    void tidy();

    const FillRequest &m_request;
    const Budget &m_budget;
    Cargo m_cargo;
    Scarcity m_scarcity;
    BalanceGauge m_gauge;
    BlockSet m_simpleBlocks;
    std::map<Blocks, BlockSet> m_compositeBlocks;
    std::map<std::pair<Blocks, Taste>, Palette> m_palettes;
    BestLoad m_best;
    std::vector<Runner> m_runners;
    std::size_t m_longestDraft = 1;
    bool m_lostToBalance = false;
};

Pass Search::passFor(const Style &style, int width)
{
    Blocks choice = Blocks::Simple;
    const BlockSet *blocks = &m_simpleBlocks;
    if (width >= leastCompositeWidth) {
        choice = style.footing == Footing::Free ? Blocks::Any : Blocks::Supported;
        const auto [entry, isNew] = m_compositeBlocks.try_emplace(choice, m_simpleBlocks);
        if (isNew)
            entry->second.addComposites(choice == Blocks::Supported, m_budget);
        blocks = &entry->second;
    }
    const auto palette = m_palettes.try_emplace({choice, style.taste}, m_cargo, *blocks, m_scarcity, style.taste).first;
    return {m_cargo, palette->second, m_gauge, style, m_cargo.quantities(), m_request.threads};
}

void Search::runPass(Runner &runner, int width)
{
    const Pass pass = passFor(runner.style, width);
    std::size_t leastMoves = m_best.worth() == 0 ? leastFirstMoves : 0;
    if (m_request.maxBeamWidth == 0)
        leastMoves = maxPlacedPieces;
    const Clock::time_point start = Clock::now();
    const PassResult result = width == 0 ? pass.greedy(searchBudget(), leastMoves) : pass.beam(width, searchBudget());
    runner.took = Clock::now() - start;
    runner.width = width;
    runner.score = std::max(runner.score, result.best.score);
    runner.isExhausted = result.isExhaustive && width >= leastCompositeWidth;
    m_longestDraft = std::max(m_longestDraft, result.best.placements.size());
    if (m_best.offer(pass, result)) {
        tidy();
        if (m_request.onBetter)
            m_request.onBetter(m_best.load());
    }
    m_lostToBalance = m_lostToBalance || result.best.worth > m_best.worth() * (1 + 1e-9);
}

void Search::runGreedily()
{
    for (const Style &style : stylesFor(m_cargo, m_scarcity)) {
        if (m_runners.empty() || (m_request.maxBeamWidth > 0 && !isOver()))
            runPass(m_runners.emplace_back(Runner{style}), 0);
    }
    if (!m_lostToBalance)
        return;
    for (const Style &style : spreadingStyles(m_cargo)) {
        if (!isOver() || m_best.worth() == 0)
            runPass(m_runners.emplace_back(Runner{style}), 0);
    }
}

int Search::widestWidth() const
{
    return std::min({m_request.maxBeamWidth, widestBeam, static_cast<int>(mostBlocksInBeam / m_longestDraft)});
}

/// Where there is time for only one more round, it is as wide as that time allows, since a pass that is cut short
/// finds little. That is left out when the search might end early, and must then be repeatable.
int Search::nextWidth(int width, std::span<const Runner> field) const
{
    const int widest = widestWidth();
    double next = std::max(2.0, std::ceil(width * widening));
    if (width > leastCompositeWidth && m_best.worth() < nearlyAll * m_cargo.worth) {
        double secondsPerSquare = 0;
        for (const Runner &runner : field)
            secondsPerSquare += runner.took.count() / std::max(1, runner.width * runner.width);
        const double affordable = 0.95 * std::sqrt(searchBudget().remaining().count() / secondsPerSquare);
        if (affordable < 2.5 * next && affordable < widest)
            next = std::max(affordable, 2.0);
    }
    return static_cast<int>(std::min<double>(next, widest));
}

void Search::race()
{
    std::size_t places = m_runners.size();
    for (int width = 0; width < widestWidth() && !m_runners.empty() && !isOver();) {
        const std::span field = std::span(m_runners).first(std::min(places, m_runners.size()));
        width = nextWidth(width, field);
        for (Runner &runner : field) {
            if (!isOver())
                runPass(runner, width);
        }
        std::erase_if(m_runners, [](const Runner &runner) { return runner.isExhausted; });
        std::ranges::stable_sort(m_runners, std::greater{}, &Runner::score);
        if (width >= leastRacingWidth)
            places = (places + 1) / 2;
    }
}

void Search::tidy()
{
    double volume = 0;
    for (std::size_t k = 0; k < m_cargo.kinds.size(); ++k)
        volume += m_cargo.kinds[k].volume * m_best.counts()[k];
    const double fill = volume / volumeOf(m_cargo.room);
    if (fill == 0 || fill > fullestPartLoad)
        return;
    std::size_t passes = mostTidyingMoves / m_longestDraft;
    // A cuboid of this share of the height sprawls least.
    const double lowest = std::min(std::sqrt(2 * fill), 1.0);
    for (const double height : std::set{lowest, (1 + lowest) / 2, 1.0}) {
        for (const double density : {0.85, 0.7, 0.55, 0.4}) {
            Style style = floorFirst(m_cargo, static_cast<Coord>(std::ceil(height * m_cargo.room[up])));
            if (m_cargo.rules.stops)
                style.pull = frontFirst(m_cargo).pull;
            const double length = volume / density / style.room[across] / style.room[up];
            style.room[along] = static_cast<Coord>(std::min<double>(std::ceil(length), m_cargo.room[along]));
            if (passes-- == 0 || searchBudget().expired())
                return;
            Pass pass = passFor(style, 0);
            pass.quantities = m_best.counts();
            const Draft draft = pass.greedy(searchBudget(), 0).best;
            if (draft.worth >= m_best.worth() * (1 - 1e-12)) {
                m_best.offerTidier(pass, draft);
                break;
            }
        }
    }
}

} // namespace
} // namespace blocks

Load fillCompartment(const Problem &problem, const FillRequest &request, const Budget &budget)
{
    return blocks::Search(problem, request, budget).run();
}

} // namespace loadwright
