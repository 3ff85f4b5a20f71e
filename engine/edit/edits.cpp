#include "engine/edit/edits.h"

#include "engine/check/steps.h"
#include "engine/edit/free_place.h"
#include "engine/rules/core/sight.h"

#include <algorithm>
#include <set>

namespace loadwright::edit {
namespace {

template <class T>
void eraseAt(std::vector<T> &list, std::size_t index)
{
    list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
}

/// Takes up to `quantity` pieces out of the plan and returns them.
Item take(const Problem &problem, Plan &plan, ItemRef from, Count quantity)
{
    Load &load = plan.loads.at(from.load);
    Item &source = load.items.at(from.item);
    Item taken = source;
    taken.quantity = std::clamp<Count>(quantity, 0, source.quantity);
    source.quantity -= taken.quantity;
    if (source.quantity == 0)
        eraseAt(load.items, from.item);
    if (load.items.empty())
        eraseAt(plan.loads, from.load);
    else if (problem.hasPositions())
        assignSteps(load);
    return taken;
}

std::size_t openLoad(Plan &plan, CompartmentInstance instance)
{
    if (const std::optional<std::size_t> used = loadIn(plan, instance))
        return *used;
    const auto next = std::ranges::find_if(plan.loads, [&](const Load &load) { return instanceOf(load) > instance; });
    const auto added = plan.loads.insert(next, Load{.compartment = instance.compartment, .unit = instance.unit});
    return static_cast<std::size_t>(added - plan.loads.begin());
}

ItemRef put(const Problem &problem, Plan &plan, Item item, CompartmentInstance to)
{
    const std::size_t index = openLoad(plan, to);
    Load &load = plan.loads[index];
    if (problem.hasPositions()) {
        item.box = findPlace(problem, load, item.package);
        load.items.push_back(item);
        assignSteps(load);
        return {index, load.items.size() - 1};
    }
    const auto like = std::ranges::find_if(
        load.items, [&](const Item &other) { return other.package == item.package && other.pinned == item.pinned; });
    const auto position = static_cast<std::size_t>(like - load.items.begin());
    if (like == load.items.end())
        load.items.push_back(item);
    else
        like->quantity += item.quantity;
    return {index, position};
}

} // namespace

std::optional<std::size_t> loadIn(const Plan &plan, CompartmentInstance instance)
{
    const auto found = std::ranges::find(plan.loads, instance, instanceOf);
    if (found == plan.loads.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - plan.loads.begin());
}

std::vector<CompartmentInstance> spareCompartments(const Problem &problem, const Plan &plan)
{
    std::set<CompartmentInstance> used;
    for (const Load &load : plan.loads)
        used.insert(instanceOf(load));
    std::vector<CompartmentInstance> spare;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        CompartmentInstance instance{c, 1};
        while (used.contains(instance))
            ++instance.unit;
        if (instance.unit <= problem.compartment(c).count)
            spare.push_back(instance);
    }
    return spare;
}

Count piecesLeft(const Problem &problem, const Plan &plan, PackageIndex package)
{
    const Count offered = problem.quantity(package);
    return offered == unlimited ? unlimited : std::max<Count>(0, offered - loadedCounts(problem, plan)[package]);
}

ItemRef moveItem(const Problem &problem, Plan &plan, ItemRef from, CompartmentInstance to, Count quantity)
{
    if (quantity <= 0 || instanceOf(plan.loads.at(from.load)) == to)
        return from;
    return put(problem, plan, take(problem, plan, from, quantity), to);
}

void unloadItem(const Problem &problem, Plan &plan, ItemRef item, Count quantity)
{
    take(problem, plan, item, quantity);
}

std::optional<ItemRef> loadPackage(const Problem &problem, Plan &plan, PackageIndex package, CompartmentInstance to,
                                   Count quantity)
{
    const Count pieces =
        std::min({quantity, piecesLeft(problem, plan, package), problem.hasPositions() ? 1 : maxQuantity});
    if (pieces <= 0)
        return std::nullopt;
    return put(problem, plan, Item{.package = package, .quantity = pieces}, to);
}

void pinWhere(Load &load, bool pinned, const std::function<bool(const Item &)> &isChosen)
{
    std::vector<bool> chosen(load.items.size());
    std::transform(load.items.begin(), load.items.end(), chosen.begin(), isChosen);
    if (std::ranges::find(chosen, true) == chosen.end())
        return;
    std::vector<Facing> pairs = facingPairs(load, solidItems(load), Axis::Z);
    if (pinned)
        std::ranges::reverse(pairs);
    for (const auto &[below, above] : pairs) {
        if (load.items[below].box.high(Axis::Z) == load.items[above].box.low.z && chosen[pinned ? above : below])
            chosen[pinned ? below : above] = true;
    }
    for (std::size_t item = 0; item < chosen.size(); ++item)
        load.items[item].pinned = chosen[item] ? pinned : load.items[item].pinned;
}

ItemRef pinItem(const Problem &problem, Plan &plan, ItemRef item, bool pinned, Count quantity)
{
    Load &load = plan.loads.at(item.load);
    if (quantity <= 0 || load.items.at(item.item).pinned == pinned)
        return item;
    if (problem.hasPositions()) {
        pinWhere(load, pinned, [&](const Item &piece) { return &piece == &load.items[item.item]; });
        return item;
    }
    Item &source = load.items[item.item];
    Item part = source;
    part.quantity = std::min(quantity, source.quantity);
    part.pinned = pinned;
    source.quantity -= part.quantity;
    if (source.quantity == 0)
        eraseAt(load.items, item.item);
    return put(problem, plan, part, instanceOf(load));
}

void placeItem(Plan &plan, ItemRef item, const Box &box)
{
    Load &load = plan.loads.at(item.load);
    load.items.at(item.item).box = box;
    assignSteps(load);
}

} // namespace loadwright::edit
