#include "engine/placement/fleet/stacks.h"

#include "engine/check/check.h"
#include "engine/guards/core/load_guard.h"
#include "engine/placement/balance/balance.h"
#include "engine/placement/manifest.h"
#include "engine/placement/planar/patterns/pallet_pattern.h"

#include <algorithm>

namespace loadwright::fleet {
namespace {

constexpr std::size_t mostRowsToStack = 300;

std::pair<Length, Length> footprintOf(const Extent &size) { return std::minmax(size.x, size.y); }

/// Pieces of one offer that have the chosen footprint.
struct Stackable {
    Offer offer;
    Length height;
};

/// The pieces of one stack, from the floor.
using PieceStack = std::vector<const Stackable *>;

std::optional<int> stopOf(const Problem &problem, const PieceStack &stack)
{
    return problem.package(stack.front()->offer.package).stop;
}

/// Builds a stack for each place from the candidates, in their order. All of a stack is for one stop.
std::vector<PieceStack> buildStacks(const Problem &problem, CompartmentIndex compartment,
                                    std::vector<Stackable> &candidates, const Extent &size, std::size_t places)
{
    using namespace guards;
    GuardedCargo cargo{problem, compartment};
    for (const auto &[offer, height] : candidates) {
        cargo.orientations.push_back({.package = offer.package,
                                      .size = {1, 1, static_cast<Coord>(height.raw())},
                                      .extent = {size.x, size.y, height},
                                      .kg = problem.package(offer.package).weight.toDouble()});
    }
    GuardSet guardSet;
    guardSet.prepare(cargo);
    LoadGuard guard(cargo, guardSet, false);
    placement::Manifest manifest(problem, compartment);
    const Length roof = problem.space(compartment).size.z;

    std::vector<PieceStack> stacks(places);
    for (PieceStack &stack : stacks) {
        GuardedLoad load;
        Coord top = 0;
        const auto put = [&](Stackable &next) {
            if (next.offer.quantity == 0 || Length::fromRaw(top) + next.height > roof
                || (!stack.empty() && stopOf(problem, stack) != problem.package(next.offer.package).stop))
                return false;
            const auto index = static_cast<OrientationIndex>(&next - candidates.data());
            const SimpleBlock piece{index, {1, 1, 1}, Cuboid::at({0, 0, top}, cargo.orientations[index].size)};
            guard.moveTo(piece.box);
            load.blocks.push_back(piece);
            if (!guard.allows(load, stack.size()) || !manifest.take(next.offer.package))
                return false;
            load.blocks.push_back(piece);
            guard.add(load, stack.size(), piece.box);
            stack.push_back(&next);
            --next.offer.quantity;
            top = piece.box.high[up];
            return true;
        };
        for (bool grows = true; grows;)
            grows = std::ranges::any_of(candidates, put) && cargo.stacks();
        if (stack.empty())
            break;
    }
    std::erase(stacks, PieceStack());
    return stacks;
}

/// The offers that can stand on the footprint of most profit, and that footprint; none unless it has most of the
/// profit.
std::pair<std::vector<Stackable>, Extent> chooseFootprint(const Problem &problem, CompartmentIndex compartment,
                                                          const std::vector<Offer> &offers)
{
    struct Group {
        std::vector<Stackable> candidates;
        Extent size;
        double profit = 0;
    };
    std::map<std::pair<Length, Length>, Group> groups;
    double total = 0;
    for (const Offer &offer : offers) {
        const double profit = offer.profit * static_cast<double>(offer.quantity);
        total += profit;
        for (const Extent &size : problem.orientations(offer.package)) {
            Group &group = groups[footprintOf(size)];
            const bool isListed = !group.candidates.empty() && group.candidates.back().offer.package == offer.package;
            if (isListed || !problem.admits(size, compartment) || !problem.fits(offer.package, compartment))
                continue;
            group.size = group.candidates.empty() ? size : group.size;
            group.candidates.push_back({offer, size.z});
            group.profit += profit;
        }
    }
    const auto best = std::max_element(groups.begin(), groups.end(),
                                       [](const auto &a, const auto &b) { return a.second.profit < b.second.profit; });
    if (best == groups.end() || best->second.profit <= total / 2)
        return {};
    return {std::move(best->second.candidates), best->second.size};
}

} // namespace

std::vector<Box> StackLoader::patternFor(CompartmentIndex compartment, PackageIndex package, const Extent &size,
                                         const Budget &budget)
{
    const std::lock_guard lock(m_mutex);
    const auto [entry, isNew] =
        m_patterns.try_emplace({compartment, footprintOf(size), m_problem.package(package).rotation.fixed});
    if (isNew)
        entry->second = palletPattern(m_problem, package, size, compartment, budget.share(0.1).slice(Seconds(0.1)));
    return entry->second;
}

Load StackLoader::load(CompartmentIndex compartment, const std::vector<Offer> &offers, const Budget &budget)
{
    Load load{.compartment = compartment};
    if (m_problem.layout() == Layout::Side || offers.size() > mostRowsToStack)
        return load;
    auto [candidates, size] = chooseFootprint(m_problem, compartment, offers);
    if (candidates.empty())
        return load;
    const std::vector<Box> places = patternFor(compartment, candidates.front().offer.package, size, budget);

    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Stackable &a, const Stackable &b) { return a.offer.profit > b.offer.profit; });
    std::vector<PieceStack> stacks = buildStacks(m_problem, compartment, candidates, size, places.size());
    std::stable_sort(stacks.begin(), stacks.end(), [&](const PieceStack &a, const PieceStack &b) {
        return stopOf(m_problem, a) > stopOf(m_problem, b);
    });

    for (std::size_t place = 0; place < stacks.size(); ++place) {
        Box box = places[place];
        for (const Stackable *candidate : stacks[place]) {
            box.size.z = candidate->height;
            load.items.push_back({.package = candidate->offer.package, .box = box});
            box.low.z += box.size.z;
        }
    }
    if (!balanceLoad(m_problem, load) || !checkLoad(m_problem, load).isValid())
        load.items.clear();
    return load;
}

} // namespace loadwright::fleet
