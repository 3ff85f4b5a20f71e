#include "engine/placement/planar/recursions.h"

#include "engine/placement/planar/l_shape.h"
#include "engine/placement/planar/stack_search.h"

namespace loadwright::planar {
namespace {

/// Cells of a first, coarse table, which gives a plan in some milliseconds at any size.
constexpr std::size_t quickCells = 40'000;
constexpr std::size_t placesUnderLimits = 4;

class Ladder {
public:
    Ladder(const FlatProblem &flat, const EffortCaps &caps, const Budget &budget, Finisher &finisher)
        : m_flat(flat)
        , m_caps(caps)
        , m_budget(budget)
        , m_finisher(finisher)
        , m_points(rasterPointsOf(flat.sheet()))
    {}

    void climb(Recursion deepest)
    {
        const BindingRules &rules = m_flat.rules();
        const bool buildsStacks = rules.support || rules.bearing();
        if (buildsStacks)
            tryStacks({.mostCells = quickCells});
        tryGuillotineCuts(quickCells);
        if (isOver())
            return;
        if (rules.support)
            tryBetterStacks(deepest);
        if (!isOver() && !m_table->isComplete())
            tryGuillotineCuts(BlockTable::mostCells);
        if (deepest >= Recursion::FiveBlock)
            tryFiveBlockCuts();
        // Without the support rule, a free pattern that needed no trimming is at least as good as these.
        if (!rules.support && rules.bearing() && m_finisher.lostPieces())
            tryBetterStacks(deepest);
        if (deepest == Recursion::LShape)
            tryLShapes();
    }

private:
    [[nodiscard]] bool isOver() const { return m_budget.expired() || (m_caps.endsWhenShort && m_finisher.ranShort()); }

    StackResult tryStacks(const StackOptions &options)
    {
        Effort effort(m_budget, m_caps.guillotine);
        StackResult result = buildStacks(m_flat, options, effort);
        m_finisher.offer(result.pattern);
        return result;
    }

    /// Each setting in turn, on the most cells that the one before could finish.
    void tryBetterStacks(Recursion deepest)
    {
        StackOptions options;
        const auto attempt = [&] {
            while (!isOver() && !tryStacks(options).finished && options.mostCells > quickCells)
                options.mostCells /= 10;
        };
        attempt();
        if (limitsStacking(m_flat)) {
            options.places = placesUnderLimits;
            attempt();
        }
        if (m_flat.rules().support && deepest >= Recursion::FiveBlock && !isOver()) {
            options.stepEffort = m_caps.fiveBlock;
            tryStacks(options);
        }
    }

    void tryGuillotineCuts(std::size_t cells)
    {
        m_table.emplace(m_flat.sheet(), scalesWithin(m_flat.sheet(), m_points, cells));
        Effort effort(m_budget, m_caps.guillotine);
        m_tableIsFilled = m_table->tryGuillotineCuts(effort) && m_table->isComplete();
        m_finisher.offer(m_table->pattern());
    }

    void tryFiveBlockCuts()
    {
        if (isOver() || !m_tableIsFilled)
            return;
        Effort outer(m_budget, m_caps.fiveBlock / 2);
        m_table->tryOuterFiveBlockCut(outer);
        m_finisher.offer(m_table->pattern());
        Effort inner(m_budget, m_caps.fiveBlock);
        m_table->tryFiveBlockCuts(inner);
        m_finisher.offer(m_table->pattern());
    }

    void tryLShapes()
    {
        if (isOver() || !m_tableIsFilled || !suitsLShapes(m_points))
            return;
        Effort effort(m_budget, m_caps.lShape);
        searchLShapes(*m_table, effort, [&](const Pattern &pattern) { m_finisher.offer(pattern); });
    }

    const FlatProblem &m_flat;
    const EffortCaps &m_caps;
    const Budget &m_budget;
    Finisher &m_finisher;
    Points m_points;
    std::optional<BlockTable> m_table;
    bool m_tableIsFilled = false; ///< on complete scales
};

} // namespace

void runRecursions(const FlatProblem &flat, Recursion deepest, const EffortCaps &caps, const Budget &budget,
                   Finisher &finisher)
{
    if (!flat.stances().empty())
        Ladder(flat, caps, budget, finisher).climb(deepest);
}

} // namespace loadwright::planar
