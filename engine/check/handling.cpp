#include "engine/check/handling.h"

#include "engine/check/handling_measures.h"
#include "engine/check/lane_ends.h"
#include "engine/check/loading_order.h"
#include "engine/check/toppling.h"
#include "engine/model/handling_limits.h"

#include <algorithm>

namespace loadwright {
namespace {

/// "crate", or "such as crate".
Message exampleOf(const Inspection &load, const std::vector<ItemIndex> &items)
{
    const auto isOther = [&](ItemIndex item) { return &load.package(item) != &load.package(items.front()); };
    return {std::ranges::any_of(items, isOther) ? "such as %1" : "%1", load.package(items.front()).id};
}

void checkWayIn(const Inspection &load, const std::vector<Facing> &lengthwise)
{
    const std::vector<Item> &items = load.load.items;
    const auto blocked = std::find_if(lengthwise.begin(), lengthwise.end(),
                                      [&](const Facing &pair) { return items[pair.far].step < items[pair.near].step; });
    if (blocked != lengthwise.end() && findLoadingOrder(load.load, load.vertical, lengthwise).isUnblocked) {
        load.warn({blocked->near, blocked->far},
                  {"%1 is loaded after %2, which blocks its way in; an order without that exists",
                   load.describe(blocked->near), load.describe(blocked->far)});
    }
}

/// A gap that balance asks for is easily closed by a crew that loads from the front wall.
void checkFrontGap(const Inspection &load)
{
    if (load.solid.empty())
        return;
    const auto startOf = [&](ItemIndex item) { return load.box(item).low.x; };
    const ItemIndex first = std::ranges::min(load.solid, {}, startOf);
    if (startOf(first) > largestFreeGap) {
        load.warn({first}, {"the load starts %1 from the front wall: leave that gap, and block it",
                            Message(Message::Kind::Length, startOf(first).toDouble(), 0)});
    }
}

/// The rule on stops keeps the line to the door clear, but not the floor under that line.
void checkClimbing(const Inspection &load)
{
    if (!load.problem.activeRules().has(Rule::Stops))
        return;
    std::vector<ItemIndex> byStop;
    std::ranges::copy_if(load.solid, std::back_inserter(byStop),
                         [&](ItemIndex item) { return load.package(item).stop.has_value(); });
    std::ranges::stable_sort(byStop, std::greater{}, [&](ItemIndex item) { return load.package(item).stop; });
    LaneEnds laterGoods;
    std::vector<ItemIndex> items;
    for (std::size_t at = 0, added = 0; at < byStop.size(); ++at) {
        for (; load.package(byStop[added]).stop > load.package(byStop[at]).stop; ++added)
            laterGoods.add(load.box(byStop[added]));
        if (laterGoods.isOutOfReach(load.box(byStop[at])))
            items.push_back(byStop[at]);
    }
    if (items.empty())
        return;
    load.warn(items, {items.size() == 1 ? "%1 piece (%2) can be unloaded only by climbing over goods for a later stop"
                                        : "%1 pieces (%2) can be unloaded only by climbing over goods for a later stop",
                      std::ssize(items), exampleOf(load, items)});
}

/// A piece that rises above the door's header is lifted inside, which takes its own length of floor.
void checkHeader(const Inspection &load)
{
    const CargoSpace &space = load.space();
    std::vector<ItemIndex> items;
    std::ranges::copy_if(load.solid, std::back_inserter(items), [&](ItemIndex item) {
        const Box &box = load.box(item);
        return space.doorHeight && box.high(Axis::Z) > *space.doorHeight && box.size.z <= *space.doorHeight
               && space.size.x - box.high(Axis::X) < box.size.x;
    });
    if (items.empty())
        return;
    load.warn(items, {items.size() == 1 ? "%1 piece (%2) stands by the door and above its header, which is at %3"
                                        : "%1 pieces (%2) stand by the door and above its header, which is at %3",
                      std::ssize(items), exampleOf(load, items), *space.doorHeight});
}

void checkToppling(const Inspection &load, const std::vector<ItemIndex> &items)
{
    if (items.empty())
        return;
    load.warn(items, {items.size() == 1 ? "%1 piece (%2) stands free and may topple under braking or in a bend"
                                        : "%1 pieces (%2) stand free and may topple under braking or in a bend",
                      std::ssize(items), exampleOf(load, items)});
}

} // namespace

void adviseOnHandling(const Inspection &load)
{
    const std::vector<Facing> lengthwise = facingPairs(load.load, load.solid, Axis::X);
    checkWayIn(load, lengthwise);
    checkFrontGap(load);
    checkClimbing(load);
    checkHeader(load);

    const std::vector<ItemIndex> toppling = topplingItems(load.problem, load.load, load.vertical);
    checkToppling(load, toppling);
    load.placement().handling = handlingOf(load.problem, load.load, load.vertical, toppling);
    *load.report.handling += load.placement().handling;
}

} // namespace loadwright
