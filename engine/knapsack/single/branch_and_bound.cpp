#include "engine/knapsack/single/branch_and_bound.h"

#include "engine/knapsack/single/relaxation.h"
#include "engine/search/ordering.h"

#include <cmath>

namespace loadwright::knapsack {
namespace {

constexpr std::size_t maxDepth = 100'000;

class Tree {
public:
    Tree(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
        : m_knapsack(knapsack)
        , m_work(work)
        , m_relaxation(knapsack)
        , m_toBeat(cutoff)
        , m_residual(knapsack.capacity)
        , m_taken(knapsack.items.size())
        , m_order(indices(knapsack.items.size()))
        , m_openCount(knapsack.items.size())
        , m_extra(knapsack.items.size())
    {
        for (const Knapsack::Item &item : knapsack.items)
            m_ranges.push_back(item.count);
    }

    TreeOutcome run()
    {
        std::vector<Fork> forks;
        while (m_work.spend(30 + m_openCount * (4 + 2 * m_residual.size())) && forks.size() < maxDepth) {
            if (const std::optional<Fork> fork = visit()) {
                forks.push_back(*fork);
                follow(*fork, fork->upFirst);
            } else if (forks.empty()) {
                return {std::move(m_best), true};
            } else {
                undoTo(forks.back());
                follow(forks.back(), !forks.back().upFirst);
                forks.pop_back();
            }
        }
        return {std::move(m_best), false};
    }

private:
    /// An item takes at most `below` more copies, or more than that.
    struct Fork {
        std::size_t item = 0;
        Count below = 0;
        bool upFirst = true;
        std::size_t trailSize = 0;
        std::size_t openCount = 0;
    };
    struct Narrowing {
        std::size_t item = 0;
        Count taken = 0;
        Count rangeBefore = 0;
    };

    [[nodiscard]] std::span<const std::size_t> open() const { return std::span(m_order).first(m_openCount); }

    void take(std::size_t item, Count copies)
    {
        m_taken[item] += copies;
        m_profit += copies * m_knapsack.items[item].profit;
        occupy(m_residual, m_knapsack.size(item), copies);
    }

    void narrow(std::size_t item, Count taken, Count range)
    {
        m_trail.push_back({item, taken, m_ranges[item]});
        take(item, taken);
        m_ranges[item] = range;
    }

    void follow(const Fork &fork, bool up)
    {
        if (up)
            narrow(fork.item, fork.below + 1, m_ranges[fork.item] - fork.below - 1);
        else
            narrow(fork.item, 0, fork.below);
    }

    void undoTo(const Fork &fork)
    {
        for (; m_trail.size() > fork.trailSize; m_trail.pop_back()) {
            take(m_trail.back().item, -m_trail.back().taken);
            m_ranges[m_trail.back().item] = m_trail.back().rangeBefore;
        }
        m_openCount = fork.openCount;
    }

    /// Cuts each range to the room, and moves the items that have none left behind the open ones.
    void closeItems()
    {
        for (std::size_t place = m_openCount; place-- > 0;) {
            const std::size_t item = m_order[place];
            const Count range = copiesIn(m_residual, m_knapsack.size(item), m_ranges[item]);
            if (range != m_ranges[item])
                narrow(item, 0, range);
            if (range == 0)
                std::swap(m_order[place], m_order[--m_openCount]);
        }
    }

    [[nodiscard]] double gap() const { return m_relaxation.bound() - static_cast<double>(m_toBeat + 1 - m_profit); }

    /// Empty when nothing better lies below this node.
    std::optional<Fork> visit()
    {
        while (!isOverfull(m_residual)) {
            closeItems();
            m_relaxation.solve(open(), m_ranges, m_residual, m_work);
            if (gap() < 0)
                break;
            roundDown();
            if (gap() < 0 || m_openCount == 0)
                break;
            const Fork fork = chooseFork();
            const Count range = m_ranges[fork.item];
            fixByReducedProfit();
            if (m_ranges[fork.item] == range)
                return Fork{fork.item, fork.below, fork.upFirst, m_trail.size(), m_openCount};
        }
        return std::nullopt;
    }

    /// Tries the relaxation's whole copies, and then whatever else fits.
    void roundDown()
    {
        m_spare = m_residual;
        Scaled profit = m_profit;
        const auto add = [&](std::size_t item, Count wanted) {
            const Count copies = wanted > 0 ? copiesIn(m_spare, m_knapsack.size(item), wanted) : 0;
            occupy(m_spare, m_knapsack.size(item), copies);
            profit += copies * m_knapsack.items[item].profit;
            return copies;
        };
        for (const std::size_t item : open()) {
            const double copies = std::clamp(m_relaxation.copies(item) + 1e-6, 0.0, double(m_ranges[item]));
            m_extra[item] = add(item, static_cast<Count>(copies));
        }
        for (const std::size_t item : open())
            m_extra[item] += add(item, m_ranges[item] - m_extra[item]);
        if (profit <= m_toBeat)
            return;
        m_toBeat = profit;
        m_best = Selection{m_taken, profit};
        for (const std::size_t item : open())
            m_best->copies[item] += m_extra[item];
    }

    void fixByReducedProfit()
    {
        const double margin = gap();
        for (const std::size_t item : open()) {
            const double reduced = m_relaxation.reducedProfit(item);
            if (std::abs(reduced) * static_cast<double>(m_ranges[item]) <= margin)
                continue;
            const Count range = std::min(m_ranges[item], static_cast<Count>(margin / std::abs(reduced)));
            narrow(item, reduced > 0 ? m_ranges[item] - range : 0, range);
        }
    }

    /// On the fractional item of most profit; failing that, on any.
    [[nodiscard]] Fork chooseFork() const
    {
        std::size_t chosen = m_order[0];
        Scaled richest = 0;
        for (const std::size_t item : m_relaxation.basis()) {
            if (item >= m_ranges.size() || m_ranges[item] == 0 || m_knapsack.items[item].profit <= richest)
                continue;
            if (std::abs(m_relaxation.copies(item) - std::round(m_relaxation.copies(item))) > 1e-6) {
                chosen = item;
                richest = m_knapsack.items[item].profit;
            }
        }
        const double copies = m_relaxation.copies(chosen);
        const auto below = static_cast<Count>(std::clamp(copies, 0.0, static_cast<double>(m_ranges[chosen] - 1)));
        return {chosen, below, copies - static_cast<double>(below) > 0.5};
    }

    const Knapsack &m_knapsack;
    WorkLimit &m_work;
    Relaxation m_relaxation;
    Scaled m_toBeat;
    std::optional<Selection> m_best;
    ResidualCapacity m_residual;
    Scaled m_profit = 0;
    std::vector<Count> m_taken;       ///< by item, for certain at this node
    std::vector<Count> m_ranges;      ///< by item, the copies that may follow
    std::vector<std::size_t> m_order; ///< the open items first
    std::size_t m_openCount;
    std::vector<Narrowing> m_trail;
    std::vector<Count> m_extra;
    ResidualCapacity m_spare;
};

} // namespace

TreeOutcome branchAndBound(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
{
    return Tree(knapsack, work, cutoff).run();
}

} // namespace loadwright::knapsack
