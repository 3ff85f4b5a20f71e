#include "engine/check/check.h"
#include "engine/finish/passes.h"

#include <algorithm>
#include <map>

namespace loadwright::finish {

void sortStacks(const Problem &problem, Load &load, std::size_t fixed)
{
    if (std::ranges::all_of(load.items,
                            [&](const Item &item) { return problem.package(item.package).weight.isZero(); }))
        return;
    std::map<std::pair<Extent, std::optional<int>>, std::vector<std::size_t>> alike;
    for (std::size_t i = fixed; i < load.items.size(); ++i) {
        const Package &package = problem.package(load.items[i].package);
        if (package.maxLoad != Mass{})
            alike[{load.items[i].box.size, package.stop}].push_back(i);
    }
    Load sorted = load;
    const auto weightOf = [&](std::size_t i) { return problem.package(load.items[i].package).weight; };
    for (auto &[key, places] : alike) {
        // Only within one stack, which moves the centre of gravity straight down.
        const auto spotOf = [&](std::size_t i) { return std::pair(load.items[i].box.low.x, load.items[i].box.low.y); };
        std::ranges::sort(places, {}, [&](std::size_t i) { return load.items[i].box.low; });
        std::vector<std::size_t> pieces = places;
        std::ranges::stable_sort(pieces, {}, [&](std::size_t i) { return std::pair(spotOf(i), -weightOf(i)); });
        for (std::size_t n = 0; n < places.size(); ++n)
            sorted.items[places[n]].package = load.items[pieces[n]].package;
    }
    if (sorted != load && checkLoad(problem, sorted).isValid())
        load = std::move(sorted);
}

} // namespace loadwright::finish
