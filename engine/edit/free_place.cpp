#include "engine/edit/free_place.h"

#include "engine/check/check.h"
#include "engine/check/place_finder.h"
#include "engine/edit/positioning.h"

#include <algorithm>

namespace loadwright::edit {
namespace {

/// Box comparisons, and pieces that the checker sees in all. They keep an edit to a fraction of a second.
constexpr Count mostComparisons = 30'000'000;
constexpr std::size_t checkerAllowance = 100'000;
constexpr Length dockGap = Length::whole(100);

Box onTheDock(const Problem &problem, const Load &load, PackageIndex package)
{
    const std::span<const Extent> sizes = problem.orientations(package);
    const auto admitted =
        std::ranges::find_if(sizes, [&](const Extent &size) { return problem.admits(size, load.compartment); });
    Box box = confined(problem, load.compartment, {{}, admitted == sizes.end() ? sizes.back() : *admitted});
    box.low.x = problem.insideSize(load.compartment).x;
    for (const Item &item : load.items)
        box.low.x = std::max(box.low.x, item.box.high(Axis::X));
    box.low.x += std::min(dockGap, box.size.x / 4);
    return box;
}

} // namespace

Box findPlace(const Problem &problem, const Load &load, PackageIndex package)
{
    std::vector<std::tuple<bool, Length, Length, Box>>
        places; // enough support first, then from the front and the floor
    Count allowance = mostComparisons;
    PlaceFinder(problem, load).forEachPlace(package, allowance, [&](const Box &box, bool hasEnoughSupport) {
        places.emplace_back(!hasEnoughSupport, box.low.x, box.low.z, box);
        return true;
    });
    if (places.empty())
        return onTheDock(problem, load, package);
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    places.resize(std::min(places.size(), 1 + checkerAllowance / (load.items.size() + 1)));

    const std::size_t before = checkLoad(problem, load).violations.size();
    Load trial = load;
    trial.items.push_back({.package = package});
    Box best = std::get<Box>(places.front());
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    for (const auto &[lacksSupport, x, z, box] : places) {
        trial.items.back().box = box;
        if (const std::size_t broken = checkLoad(problem, trial).violations.size(); broken < fewest) {
            fewest = broken;
            best = box;
        }
        if (fewest <= before)
            break;
    }
    return best;
}

} // namespace loadwright::edit
