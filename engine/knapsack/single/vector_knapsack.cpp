#include "engine/knapsack/single/vector_knapsack.h"

#include "engine/knapsack/single/branch_and_bound.h"
#include "engine/knapsack/single/efficiency.h"
#include "engine/knapsack/single/relaxation.h"
#include "engine/search/ordering.h"

#include <array>
#include <cmath>

namespace loadwright::knapsack {
namespace {

class GrowingCore {
public:
    GrowingCore(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
        : m_knapsack(knapsack)
        , m_work(work)
        , m_cutoff(cutoff)
        , m_relaxation(knapsack)
    {
        Places all = indices(knapsack.items.size());
        std::vector<Count> counts;
        Scaled everything = 0;
        for (const Knapsack::Item &item : knapsack.items) {
            counts.push_back(item.count);
            everything += item.count * item.profit;
        }
        m_relaxation.solve(all, counts, knapsack.capacity, work);
        m_best = {std::vector<Count>(all.size()), 0, everything};
        tighten(m_relaxation.bound());
        sortByDoubt(std::move(all));
        fillGreedily();
    }

    Selection run()
    {
        for (std::size_t depth = 6; m_best.bound > toBeat() && !m_work.isSpent(); depth += depth / 2) {
            const bool isLast = lossBeyond(depth) > gap();
            WorkLimit share(m_work, isLast ? m_work.left() : m_work.left() / 2);
            if (solveCore(depth, share))
                tighten(m_relaxation.bound() - lossBeyond(depth));
            if (isLast)
                break;
        }
        return m_best;
    }

private:
    static constexpr std::size_t in = 0;
    static constexpr std::size_t out = 1;

    [[nodiscard]] Scaled toBeat() const { return std::max(m_cutoff, m_best.profit); }
    [[nodiscard]] double gap() const { return m_relaxation.bound() - static_cast<double>(toBeat() + 1); }
    [[nodiscard]] double loss(std::size_t item) const { return std::abs(m_relaxation.reducedProfit(item)); }

    /// Notes that whatever beats the best selection and the cutoff has at most this profit.
    void tighten(double bound)
    {
        if (bound < static_cast<double>(m_best.bound))
            m_best.bound = std::min(m_best.bound, std::max(toBeat(), static_cast<Scaled>(std::max(bound, 0.0))));
    }

    /// Parts the items into those that the relaxation takes whole, leaves out, or neither.
    void sortByDoubt(Places items)
    {
        if (items.size() > 256) {
            std::vector<float> losses(items.size());
            std::ranges::transform(items, losses.begin(), [&](std::size_t item) { return float(loss(item)); });
            items = descendingOrder(losses);
            std::ranges::reverse(items);
        } else {
            std::ranges::sort(items, {}, [&](std::size_t item) { return std::pair(loss(item), item); });
        }
        m_work.spend(20 * items.size());
        for (const std::size_t item : items) {
            if (std::ranges::count(m_relaxation.basis(), item) > 0)
                m_fractional.push_back(item);
            else
                m_sides[m_relaxation.copies(item) > 0 ? in : out].push_back(item);
        }
    }

    void fillGreedily()
    {
        ResidualCapacity residual = m_knapsack.capacity;
        const auto add = [&](std::size_t item, Count wanted) {
            const Count copies = copiesIn(residual, m_knapsack.size(item), wanted - m_best.copies[item]);
            occupy(residual, m_knapsack.size(item), copies);
            m_best.copies[item] += copies;
            m_best.profit += copies * m_knapsack.items[item].profit;
        };
        for (auto item = m_sides[in].rbegin(); item != m_sides[in].rend(); ++item)
            add(*item, m_knapsack.items[*item].count);
        for (const std::size_t item : m_fractional)
            add(item, Count(std::clamp(m_relaxation.copies(item), 0.0, double(m_knapsack.items[item].count))));
        for (const Places *items : {&m_fractional, &m_sides[out]}) {
            for (const std::size_t item : *items)
                add(item, m_knapsack.items[item].count);
        }
    }

    /// The least that a selection loses against the relaxation when it departs from it outside the core.
    [[nodiscard]] double lossBeyond(std::size_t depth) const
    {
        double least = std::numeric_limits<double>::infinity();
        for (const std::size_t side : {in, out}) {
            for (std::size_t place = depth; place < m_sides[side].size(); ++place) {
                const double reduced = m_relaxation.reducedProfit(m_sides[side][place]);
                least = std::min(least, std::max(side == in ? reduced : -reduced, 0.0));
            }
        }
        return least;
    }

    /// Solves for so many items of each side, with the others as the relaxation has them. True when that is complete.
    bool solveCore(std::size_t depth, WorkLimit &work)
    {
        Knapsack core{.capacity = m_knapsack.capacity};
        const auto enter = [&](std::size_t item) {
            core.add({item, m_knapsack.items[item].count, m_knapsack.items[item].profit}, m_knapsack.size(item));
        };
        Selection fixed{std::vector<Count>(m_knapsack.items.size())};
        std::ranges::for_each(m_fractional, enter);
        for (const std::size_t side : {in, out}) {
            for (std::size_t place = 0; place < m_sides[side].size(); ++place) {
                const std::size_t item = m_sides[side][place];
                if (place < depth) {
                    enter(item);
                } else if (side == in) {
                    fixed.copies[item] = m_knapsack.items[item].count;
                    fixed.profit += fixed.copies[item] * m_knapsack.items[item].profit;
                    occupy(core.capacity, m_knapsack.size(item), fixed.copies[item]);
                }
            }
        }
        m_work.spend(200 + 4 * m_knapsack.items.size());
        const TreeOutcome outcome = branchAndBound(core, work, toBeat() - fixed.profit);
        if (outcome.better) {
            for (std::size_t i = 0; i < core.items.size(); ++i)
                fixed.copies[core.items[i].tag] = outcome.better->copies[i];
            m_best = {std::move(fixed.copies), fixed.profit + outcome.better->profit, m_best.bound};
        }
        return outcome.isComplete;
    }

    const Knapsack &m_knapsack;
    WorkLimit &m_work;
    Scaled m_cutoff;
    Relaxation m_relaxation;
    Selection m_best;
    Places m_fractional;
    std::array<Places, 2> m_sides; ///< each with its most doubtful item first
};

} // namespace

Selection solveVectorKnapsack(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
{
    return GrowingCore(knapsack, work, cutoff).run();
}

} // namespace loadwright::knapsack
