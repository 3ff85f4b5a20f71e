#include "engine/placement/planar/slot_filling.h"

#include "engine/model/score.h"
#include "engine/model/separation.h"

#include <algorithm>
#include <functional>
#include <set>

namespace loadwright::planar {
namespace {

/// What is on board, by the rules that take no positions.
class Manifest {
public:
    explicit Manifest(const FlatProblem &flat)
        : m_flat(flat)
        , m_counts(flat.problem().packages().size())
        , m_used(flat.problem().measureCount())
    {}

    /// Takes one more piece, if the rules allow.
    bool take(PackageIndex p)
    {
        const Problem &problem = m_flat.problem();
        const Separation::Class own = problem.separation().classOf(p);
        const auto conflicts = [&](Separation::Class other) {
            return problem.separation().classesConflict(own, other);
        };
        if (m_counts[p] >= m_flat.supply(p) || (!m_classes.contains(own) && std::ranges::any_of(m_classes, conflicts)))
            return false;
        for (MeasureIndex m = 0; m < m_used.size(); ++m) {
            const std::optional<Amount> limit = problem.limit(m_flat.compartment(), m);
            if (limit && m_used[m] + problem.use(p, m) > *limit)
                return false;
        }
        for (MeasureIndex m = 0; m < m_used.size(); ++m)
            m_used[m] += problem.use(p, m);
        m_classes.insert(own);
        ++m_counts[p];
        return true;
    }

private:
    const FlatProblem &m_flat;
    std::vector<Count> m_counts;
    std::vector<Amount> m_used;
    std::set<Separation::Class> m_classes;
};

/// Gives each package in turn the first free slots that suit it, for as long as `take` agrees.
Pattern fillInOrder(const FlatProblem &flat, const Pattern &slots, const std::vector<PackageIndex> &order,
                    const std::function<bool(PackageIndex)> &take)
{
    std::vector<std::vector<std::size_t>> freeSlots(flat.sheet().shapes.size()); // by outline, the first one last
    for (std::size_t slot = slots.size(); slot-- > 0;)
        freeSlots[flat.stances()[slots[slot].shape].outline].push_back(slot);
    const auto freeFor = [&](ShapeIndex stance) -> auto & { return freeSlots[flat.stances()[stance].outline]; };
    const auto firstSlot = [&](ShapeIndex stance) {
        return freeFor(stance).empty() ? slots.size() : freeFor(stance).back();
    };
    Pattern filled;
    for (const PackageIndex p : order) {
        while (true) {
            const ShapeIndex stance = std::ranges::min(flat.stancesOf(p), {}, firstSlot);
            if (freeFor(stance).empty() || !take(p))
                break;
            filled.push_back(slots[firstSlot(stance)]);
            filled.back().shape = stance;
            freeFor(stance).pop_back();
        }
    }
    return filled;
}

/// The largest share of any capacity that one piece takes.
double capacityShare(const FlatProblem &flat, PackageIndex p)
{
    double share = 0;
    for (MeasureIndex m = 0; m < flat.problem().measureCount(); ++m) {
        const std::optional<Amount> limit = flat.problem().limit(flat.compartment(), m);
        if (limit && !limit->isZero())
            share = std::max(share, flat.problem().use(p, m).toDouble() / limit->toDouble());
    }
    return share;
}

Pattern fillByMerit(const FlatProblem &flat, const Pattern &slots, bool forCapacity)
{
    const Problem &problem = flat.problem();
    std::vector<PackageIndex> order;
    std::vector<std::pair<bool, double>> merit(problem.packages().size());
    for (PackageIndex p = 0; p < merit.size(); ++p) {
        if (flat.stancesOf(p).empty())
            continue;
        const double cost = forCapacity ? std::max(capacityShare(flat, p), 1e-12) : 1;
        merit[p] = {problem.mustLoad(p), problem.value(p).toDouble() / cost};
        order.push_back(p);
    }
    std::ranges::stable_sort(order, std::greater{}, [&](PackageIndex p) { return merit[p]; });
    Manifest manifest(flat);
    return fillInOrder(flat, slots, order, [&](PackageIndex p) { return manifest.take(p); });
}

/// The same pieces with later stops first and, within a stop, those that bear most.
Pattern inLoadingOrder(const FlatProblem &flat, const Pattern &slots, const Pattern &filled)
{
    std::vector<Count> counts(flat.problem().packages().size());
    std::vector<PackageIndex> order;
    for (const Tile &tile : filled) {
        const PackageIndex p = flat.stances()[tile.shape].package;
        if (counts[p]++ == 0)
            order.push_back(p);
    }
    std::ranges::stable_sort(order, std::greater{}, [&](PackageIndex p) {
        const Package &package = flat.problem().package(p);
        return std::tuple(package.stop.value_or(std::numeric_limits<int>::max()), !package.maxLoad, package.maxLoad,
                          !package.maxPressure, package.maxPressure, package.weight);
    });
    const Pattern ordered = fillInOrder(flat, slots, order, [&](PackageIndex p) { return counts[p]-- > 0; });
    return ordered.size() == filled.size() ? ordered : filled;
}

} // namespace

Pattern fillSlots(const FlatProblem &flat, const Pattern &slots)
{
    const Problem &problem = flat.problem();
    Manifest asItIs(flat);
    if (!flat.rules().stops && std::ranges::all_of(slots, [&](const Tile &tile) {
            return asItIs.take(flat.stances()[tile.shape].package);
        }))
        return slots;

    const Direction first = problem.layout() == Layout::Side ? across : along;
    Pattern sorted = slots;
    std::ranges::sort(sorted, {}, [&](const Tile &tile) { return Spans{tile.low[first], tile.low[otherThan(first)]}; });
    const Pattern byValue = fillByMerit(flat, sorted, false);
    const Pattern byCapacity = fillByMerit(flat, sorted, true);
    const auto score = [&](const Pattern &pattern) { return scoreOf(problem, {{flat.loadOf(pattern)}}); };
    const bool capacityCounts = isBetter(problem.goal(), score(byCapacity), score(byValue));
    return inLoadingOrder(flat, sorted, capacityCounts ? byCapacity : byValue);
}

} // namespace loadwright::planar
