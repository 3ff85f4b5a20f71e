#include "engine/placement/planar/slot_filling.h"

#include "engine/model/score.h"
#include "engine/placement/manifest.h"

#include <algorithm>
#include <functional>

namespace loadwright::planar {
namespace {

using Taker = std::function<bool(PackageIndex)>;

/// Takes piece after piece on board, as far as the rules that need no positions allow.
Taker withinLimits(const FlatProblem &flat)
{
    return [&flat, manifest = placement::Manifest(flat.problem(), flat.compartment()),
            counts = std::vector<Count>(flat.problem().packages().size())](PackageIndex p) mutable {
        const bool taken = counts[p] < flat.supply(p) && manifest.take(p);
        counts[p] += taken ? 1 : 0;
        return taken;
    };
}

/// Gives each package in turn the first free slots that suit it, for as long as `take` agrees.
Pattern fillInOrder(const FlatProblem &flat, const Pattern &slots, const std::vector<PackageIndex> &order,
                    const Taker &take)
{
    std::vector<std::vector<std::size_t>> freeSlots(flat.sheet().types.size()); // by outline, the first one last
    for (std::size_t slot = slots.size(); slot-- > 0;)
        freeSlots[flat.orientations()[slots[slot].type].outline].push_back(slot);
    const auto freeFor = [&](TileTypeIndex orientation) -> auto & {
        return freeSlots[flat.orientations()[orientation].outline];
    };
    const auto firstSlot = [&](TileTypeIndex orientation) {
        return freeFor(orientation).empty() ? slots.size() : freeFor(orientation).back();
    };
    Pattern filled;
    for (const PackageIndex p : order) {
        while (true) {
            const TileTypeIndex orientation = std::ranges::min(flat.orientationsOf(p), {}, firstSlot);
            if (freeFor(orientation).empty() || !take(p))
                break;
            filled.push_back(slots[firstSlot(orientation)]);
            filled.back().type = orientation;
            freeFor(orientation).pop_back();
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
        if (flat.orientationsOf(p).empty())
            continue;
        const double cost = forCapacity ? std::max(capacityShare(flat, p), 1e-12) : 1;
        merit[p] = {problem.mustLoad(p), problem.value(p).toDouble() / cost};
        order.push_back(p);
    }
    std::ranges::stable_sort(order, std::greater{}, [&](PackageIndex p) { return merit[p]; });
    return fillInOrder(flat, slots, order, withinLimits(flat));
}

/// The same pieces with later stops first and, within a stop, those that bear most.
Pattern inLoadingOrder(const FlatProblem &flat, const Pattern &slots, const Pattern &filled)
{
    std::vector<Count> counts(flat.problem().packages().size());
    std::vector<PackageIndex> order;
    for (const Tile &tile : filled) {
        const PackageIndex p = flat.orientations()[tile.type].package;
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
    const Taker take = withinLimits(flat);
    if (!flat.rules().stops
        && std::ranges::all_of(slots, [&](const Tile &tile) { return take(flat.orientations()[tile.type].package); }))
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
