#include "engine/placement/planar/recursions.h"

#include "engine/placement/planar/patterns/l_shape.h"
#include "engine/placement/planar/stacks/stack_search.h"

namespace loadwright::planar {
namespace {

/// Cells of a first, coarse table, which gives a plan in some milliseconds at any size.
constexpr std::size_t quickCells = 40'000;
constexpr std::size_t placesUnderLimits = 4;

class RecursionSequence {
public:
    RecursionSequence(const FlatProblem &flat, const WorkCaps &caps, const Budget &budget, PatternRepair &repair)
        : m_flat(flat)
        , m_caps(caps)
        , m_budget(budget)
        , m_repair(repair)
        , m_points(rasterPointsOf(flat.sheet()))
    {}

    void run(Recursion deepest)
    {
        const BindingRules &rules = m_flat.rules();
        const bool buildsStacks = rules.support || rules.bearing();
        if (buildsStacks)
            tryStacks({.mostCells = quickCells});
        tryGuillotineCuts(quickCells);
        if (rules.support)
            tryBetterStacks(deepest);
        tryGuillotineCuts(10 * quickCells);
        tryGuillotineCuts(BlockTable::mostCells);
        if (deepest >= Recursion::FiveBlock)
            tryFiveBlockCuts();
        // Without the support rule, a free pattern that needed no trimming is at least as good as these.
        if (!rules.support && rules.bearing() && m_repair.lostPieces())
            tryBetterStacks(deepest);
        if (deepest == Recursion::LShape)
            tryLShapes();
    }

private:
    [[nodiscard]] bool isOver() const { return m_budget.expired() || (m_caps.endsWhenShort && m_repair.ranShort()); }

    /// Returns whether the search ran to its end.
    bool tryStacks(StackOptions options)
    {
        if (isOver())
            return false;
        options.wanted = m_stackProfit + 1;
        WorkLimit work(m_budget, m_caps.guillotine);
        const StackResult result = buildStacks(m_flat, options, work);
        if (result.profit > m_stackProfit) {
            m_stackProfit = result.profit;
            m_repair.offer(result.pattern);
        }
        return result.finished;
    }

    /// Each search is wider than the one before, whose result lets it drop most stacks.
    void tryBetterStacks(Recursion deepest)
    {
        const bool solid = m_flat.rules().support;
        StackOptions options{.slabShare = 0};
        while (!tryStacks(options) && options.mostCells > quickCells)
            options.mostCells /= 10;
        const auto widen = [&](const StackOptions &wider) {
            const bool finished = tryStacks(wider);
            if (finished)
                options = wider;
            return finished;
        };
        if (solid && widen({.mostCells = options.mostCells, .slabShare = 0.35}))
            widen({.mostCells = options.mostCells});
        if (m_flat.limitsStacking())
            widen({.mostCells = options.mostCells, .places = placesUnderLimits, .slabShare = options.slabShare});
        if (solid && deepest >= Recursion::FiveBlock) {
            options.stepWork = m_caps.fiveBlock;
            tryStacks(options);
        }
    }

    void tryGuillotineCuts(std::size_t cells)
    {
        // The first table is made in any case, as it starts with a grid of one size.
        if (m_table && (isOver() || m_table->isComplete()))
            return;
        const TileProfit known = m_table ? m_table->profit(m_table->whole()) : 0;
        m_table.emplace(m_flat.sheet(), scalesWithin(m_flat.sheet(), m_points, cells), known);
        WorkLimit work(m_budget, m_caps.guillotine);
        m_tableIsFilled = m_table->tryGuillotineCuts(work) && m_table->isComplete();
        m_repair.offer(m_table->pattern());
    }

    void tryFiveBlockCuts()
    {
        if (isOver() || !m_tableIsFilled)
            return;
        WorkLimit outer(m_budget, m_caps.fiveBlock / 2);
        m_table->tryOuterFiveBlockCut(outer);
        m_repair.offer(m_table->pattern());
        WorkLimit inner(m_budget, m_caps.fiveBlock);
        m_table->tryFiveBlockCuts(inner);
        m_repair.offer(m_table->pattern());
    }

    void tryLShapes()
    {
        if (isOver() || !m_tableIsFilled || !suitsLShapes(m_points))
            return;
        WorkLimit work(m_budget, m_caps.lShape);
        searchLShapes(*m_table, work, [&](const Pattern &pattern) { m_repair.offer(pattern); });
    }

    const FlatProblem &m_flat;
    const WorkCaps &m_caps;
    const Budget &m_budget;
    PatternRepair &m_repair;
    Points m_points;
    TileProfit m_stackProfit = 0;
    std::optional<BlockTable> m_table;
    bool m_tableIsFilled = false; ///< on complete scales
};

} // namespace

void runRecursions(const FlatProblem &flat, Recursion deepest, const WorkCaps &caps, const Budget &budget,
                   PatternRepair &repair)
{
    if (!flat.orientations().empty())
        RecursionSequence(flat, caps, budget, repair).run(deepest);
}

} // namespace loadwright::planar
