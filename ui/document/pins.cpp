#include "ui/document/pins.h"

#include "engine/edit/edits.h"

#include <algorithm>

namespace loadwright::ui {

bool hasPins(const Plan &plan)
{
    return std::ranges::any_of(
        plan.loads, [](const Load &load) { return load.pinned || std::ranges::any_of(load.items, &Item::pinned); });
}

SolutionPtr withLotPinned(const Solution &solution, std::size_t load, PackageIndex package, bool pinned)
{
    auto result = std::make_shared<Solution>(solution);
    edit::pinWhere(result->plan.loads[load], pinned, [&](const Item &item) { return item.package == package; });
    return result;
}

SolutionPtr withLoadPinned(const Solution &solution, std::size_t load, bool pinned)
{
    auto result = std::make_shared<Solution>(solution);
    result->plan.loads[load].pinned = pinned;
    return result;
}

SolutionPtr withEverythingPinned(const Solution &solution, bool pinned)
{
    auto result = std::make_shared<Solution>(solution);
    for (Load &load : result->plan.loads) {
        load.pinned = load.pinned && pinned;
        for (Item &item : load.items)
            item.pinned = pinned;
    }
    return result;
}

} // namespace loadwright::ui
