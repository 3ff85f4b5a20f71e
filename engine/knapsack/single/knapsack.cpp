#include "engine/knapsack/single/knapsack.h"

#include "engine/knapsack/single/core_knapsack.h"
#include "engine/knapsack/single/vector_knapsack.h"
#include "engine/search/conflict_set.h"
#include "engine/search/ordering.h"

#include <cassert>
#include <numeric>

namespace loadwright::knapsack {
namespace {

/// Solves for some of the items, without the separation rules. Items that cannot help and dimensions that cannot
/// bind are taken out first, so that the solvers see only positive profits and capacities.
Selection solveAmong(const Knapsack &knapsack, const Places &allowed, WorkLimit &work, Scaled cutoff)
{
    work.spend(100 + 8 * allowed.size() * knapsack.dimensions());
    Selection result{.copies = std::vector<Count>(knapsack.items.size())};
    ResidualCapacity total(knapsack.dimensions());
    ResidualCapacity divisor(knapsack.dimensions());
    for (const std::size_t i : allowed) {
        const Knapsack::Item &item = knapsack.items[i];
        result.copies[i] = item.profit > 0 ? copiesIn(knapsack.capacity, knapsack.size(i), item.count) : 0;
        for (std::size_t d = 0; d < total.size() && result.copies[i] > 0; ++d) {
            total[d] += knapsack.size(i)[d] * result.copies[i];
            divisor[d] = divisor[d] == 1 ? 1 : std::gcd(divisor[d], knapsack.size(i)[d]);
        }
    }

    Knapsack reduced;
    Places binding;
    for (std::size_t d = 0; d < total.size(); ++d) {
        if (total[d] > knapsack.capacity[d]) {
            binding.push_back(d);
            reduced.capacity.push_back(knapsack.capacity[d] - knapsack.capacity[d] % divisor[d]);
        }
    }
    reduced.items.reserve(allowed.size());
    ResidualCapacity size(binding.size());
    for (const std::size_t i : allowed) {
        std::ranges::transform(binding, size.begin(), [&](std::size_t d) { return knapsack.size(i)[d]; });
        if (std::ranges::all_of(size, [](Scaled units) { return units == 0; }))
            result.profit += knapsack.items[i].profit * result.copies[i];
        else if (result.copies[i] > 0)
            reduced.add({i, result.copies[i], knapsack.items[i].profit}, size);
    }
    result.bound = result.profit;
    if (binding.empty())
        return result;

    const Selection rest = binding.size() == 1 ? solveCoreKnapsack(reduced, work, cutoff - result.profit)
                                               : solveVectorKnapsack(reduced, work, cutoff - result.profit);
    for (std::size_t i = 0; i < reduced.items.size(); ++i)
        result.copies[reduced.items[i].tag] = rest.copies[i];
    result.profit += rest.profit;
    result.bound += rest.bound;
    return result;
}

/// Branch and bound on the separation classes: where the free selection holds two that conflict, either the richer
/// one stays and all its enemies go, or it goes.
class SeparationSearch {
public:
    SeparationSearch(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
        : m_knapsack(knapsack)
        , m_work(work)
        , m_cutoff(cutoff)
        , m_best{.copies = std::vector<Count>(knapsack.items.size())}
    {}

    Selection run(const Places &all)
    {
        const Scaled bound = explore(all, 0);
        m_best.bound = std::max(bound, m_best.profit);
        return m_best;
    }

private:
    static constexpr int maxDepth = 200;

    [[nodiscard]] Separation::Class classOf(std::size_t item) const { return m_knapsack.items[item].separation; }

    /// Returns a bound for these items.
    Scaled explore(const Places &allowed, int depth)
    {
        WorkLimit share(m_work, m_work.left() / 3);
        const Selection free = solveAmong(m_knapsack, allowed, share, std::max(m_cutoff, m_best.profit));
        m_work.spend(4 * m_knapsack.items.size() + 20 * allowed.size());
        const std::optional<Separation::Class> pivot = repair(allowed, free);
        if (!pivot || free.bound <= std::max(m_cutoff, m_best.profit) || m_work.isSpent() || depth == maxDepth)
            return free.bound;

        Places branch = allowed;
        std::erase_if(branch,
                      [&](std::size_t i) { return m_knapsack.separation->classesConflict(*pivot, classOf(i)); });
        const Scaled with = explore(branch, depth + 1);
        if (m_work.isSpent())
            return free.bound;
        branch = allowed;
        std::erase_if(branch, [&](std::size_t i) { return classOf(i) == *pivot; });
        return std::min(free.bound, std::max(with, explore(branch, depth + 1)));
    }

    /// Makes the selection lawful, the richest lots first, tops it up and keeps it if it is the best. Returns a class
    /// that stayed at another's expense.
    std::optional<Separation::Class> repair(const Places &allowed, const Selection &free)
    {
        Places order = allowed;
        std::ranges::stable_sort(order, std::greater{},
                                 [&](std::size_t i) { return free.copies[i] * m_knapsack.items[i].profit; });
        Selection lawful{.copies = std::vector<Count>(m_knapsack.items.size())};
        ResidualCapacity residual = m_knapsack.capacity;
        ConflictSet conflicts(*m_knapsack.separation);
        std::optional<Separation::Class> pivot;
        for (const std::size_t i : order) {
            const Knapsack::Item &item = m_knapsack.items[i];
            const Count wanted = free.copies[i] > 0 ? free.copies[i] : item.count;
            const Count copies = item.profit > 0 ? copiesIn(residual, m_knapsack.size(i), wanted) : 0;
            if (copies > 0 && conflicts.join(item.separation)) {
                lawful.copies[i] = copies;
                lawful.profit += copies * item.profit;
                occupy(residual, m_knapsack.size(i), copies);
            } else if (free.copies[i] > 0 && !pivot) {
                pivot = classOf(*std::ranges::find_if(order, [&](std::size_t other) {
                    return m_knapsack.separation->classesConflict(classOf(other), item.separation);
                }));
            }
        }
        if (lawful.profit > m_best.profit)
            m_best = std::move(lawful);
        return pivot;
    }

    const Knapsack &m_knapsack;
    WorkLimit &m_work;
    Scaled m_cutoff;
    Selection m_best;
};

bool hasConflict(const Knapsack &knapsack)
{
    if (knapsack.separation == nullptr)
        return false;
    ConflictSet conflicts(*knapsack.separation);
    return !std::ranges::all_of(knapsack.items,
                                [&](const Knapsack::Item &item) { return conflicts.join(item.separation); });
}

} // namespace

Knapsack Knapsack::within(const CapacityModel &model, ResidualCapacity residual)
{
    return {.capacity = std::move(residual),
            .separation = model.hasSeparation() ? &model.problem().separation() : nullptr};
}

void Knapsack::add(const Item &item, std::span<const Scaled> size)
{
    items.push_back(item);
    for (const Scaled units : size)
        sizes.push_back(units);
}

void Knapsack::add(const CapacityModel &model, const Lot &lot, Scaled profit)
{
    add({lot.itemType, lot.count, profit, model.itemTypes()[lot.itemType].separation}, model.size(lot.itemType));
}

Selection solveKnapsack(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff)
{
    Places all = indices(knapsack.items.size());
    Selection best = hasConflict(knapsack) ? SeparationSearch(knapsack, work, cutoff).run(all)
                                           : solveAmong(knapsack, all, work, cutoff);
    assert(best.profit <= best.bound);
    return best;
}

std::vector<Lot> lotsOf(const Knapsack &knapsack, const Selection &selection)
{
    std::vector<Lot> lots;
    for (std::size_t i = 0; i < knapsack.items.size(); ++i) {
        if (selection.copies[i] > 0)
            lots.push_back({knapsack.items[i].tag, selection.copies[i]});
    }
    return lots;
}

} // namespace loadwright::knapsack
