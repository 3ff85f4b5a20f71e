#include "engine/finish/reload.h"

#include "engine/finish/finish.h"
#include "engine/finish/passes.h"
#include "engine/model/space.h"
#include "engine/placement/blocks/fill.h"
#include "engine/placement/manifest.h"

#include <algorithm>
#include <map>

namespace loadwright::finish {
namespace {

constexpr std::size_t mostPiecesForABeam = 100;
constexpr int reloadingWidth = 3;

using Waiting = std::map<PackageIndex, Count>;

void refillWithPositions(const Problem &problem, Load &load, const Waiting &waiting,
                         std::optional<double> mostOverweightKg, const Budget &budget)
{
    FillRequest request{.compartment = load.compartment,
                        .maxBeamWidth = load.items.size() <= mostPiecesForABeam ? reloadingWidth : 1,
                        .mostOverweightKg = mostOverweightKg,
                        .finish = finishLoad};
    std::ranges::copy_if(load.items, std::back_inserter(request.fixed), &Item::pinned);
    for (const auto &[package, pieces] : waiting)
        request.offers.push_back({package, pieces, static_cast<double>(leastSpace(problem, package))});
    load.items = fillCompartment(problem, request, budget).items;
}

/// The heaviest first, and then the largest.
void refillByCapacity(const Problem &problem, Load &load, const Waiting &waiting)
{
    placement::Manifest manifest(problem, load.compartment);
    std::erase_if(load.items, [](const Item &item) { return !item.pinned; });
    for (const Item &item : load.items) {
        for (Count piece = 0; piece < item.quantity; ++piece)
            manifest.take(item.package);
    }
    std::vector<std::pair<PackageIndex, Count>> offers(waiting.begin(), waiting.end());
    std::ranges::stable_sort(offers, std::greater{}, [&](const auto &offer) {
        return std::pair(problem.use(offer.first, weightMeasure), problem.use(offer.first, volumeMeasure));
    });
    for (const auto &[package, pieces] : offers) {
        Count taken = 0;
        while (taken < pieces && problem.fits(package, load.compartment) && manifest.take(package))
            ++taken;
        if (taken > 0)
            load.items.push_back({package, taken});
    }
    mergeItems(load);
}

} // namespace

double spaceTaken(const Problem &problem, const Load &load)
{
    double space = 0;
    for (const Item &item : load.items)
        space += static_cast<double>(leastSpace(problem, item.package));
    return space;
}

double spaceIn(const Problem &problem, CompartmentIndex compartment)
{
    return static_cast<double>(spaceOf(problem.insideSize(compartment), problem.layout()));
}

bool reload(const Problem &problem, std::vector<Load> &loads, std::span<const std::size_t> chosen,
            std::optional<double> mostOverweightKg, const Budget &budget)
{
    std::vector<Load> refilled;
    Waiting waiting;
    for (const std::size_t index : chosen) {
        for (const Item &item : refilled.emplace_back(loads[index]).items)
            waiting[item.package] += item.pinned ? 0 : item.quantity;
    }
    for (Load &load : refilled) {
        if (budget.expired())
            return false;
        if (problem.hasPositions())
            refillWithPositions(problem, load, waiting, mostOverweightKg, budget);
        else
            refillByCapacity(problem, load, waiting);
        if (mostOverweightKg && worstOverweightKg(problem, load) > *mostOverweightKg)
            return false; // balancing has undone the order
        for (const Item &item : load.items)
            waiting[item.package] -= item.pinned ? 0 : item.quantity;
    }
    if (std::ranges::any_of(waiting, [](const auto &entry) { return entry.second > 0; }))
        return false;
    for (std::size_t at = 0; at < chosen.size(); ++at)
        loads[chosen[at]] = std::move(refilled[at]);
    return true;
}

} // namespace loadwright::finish
