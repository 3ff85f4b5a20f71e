#include "engine/check/loading_order.h"
#include "engine/model/text.h"
#include "engine/rules/core/inspection.h"

#include <algorithm>

namespace loadwright {
namespace {

/// The CTU Code asks that the voids in any horizontal direction add up to no more than this.
constexpr Length largestFreeGap = Length::whole(150);
/// From this weight on, a piece is not held by goods in front of it that weigh a fifth of it or less.
constexpr Mass heavyPiece = Mass::whole(250);
constexpr Count lightGoodsRatio = 5;

/// "3 pieces (such as crate)". The noun takes an s.
std::string piecesText(const Inspection &inspection, const std::vector<ItemIndex> &items, const std::string &noun)
{
    const auto isOther = [&](ItemIndex item) {
        return &inspection.package(item) != &inspection.package(items.front());
    };
    return formatCount(std::ssize(items), noun, noun + 's')
           + (std::ranges::any_of(items, isOther) ? " (such as " : " (") + inspection.package(items.front()).id + ")";
}

void checkSteps(const Inspection &inspection, const Neighbours &neighbours, const std::vector<Facing> &lengthwise)
{
    const std::vector<Item> &items = inspection.load.items;
    if (std::all_of(items.begin(), items.end(), [](const Item &item) { return item.step == 0; }))
        return;
    for (const auto &[below, above] : neighbours.vertical) {
        if (items[below].box.high(Axis::Z) == items[above].box.low.z && items[below].step >= items[above].step) {
            inspection.violate(Rule::Steps, {above, below},
                               inspection.describe(above) + " is loaded at step " + std::to_string(items[above].step)
                                   + ", not after " + inspection.describe(below) + ", which carries it");
        }
    }
    const auto blocked = std::find_if(lengthwise.begin(), lengthwise.end(),
                                      [&](const Facing &pair) { return items[pair.far].step < items[pair.near].step; });
    if (blocked != lengthwise.end() && findLoadingOrder(inspection.load, neighbours.vertical, lengthwise).isUnblocked) {
        inspection.warn({blocked->near, blocked->far}, inspection.describe(blocked->near) + " is loaded after "
                                                           + inspection.describe(blocked->far)
                                                           + ", which blocks its way in; an order without that exists");
    }
}

/// The longest way that any piece can slide along the axis, from stop to stop. Marks those that can slide too far.
Length longestPlay(const Inspection &inspection, const Neighbours &neighbours, const std::vector<Facing> &pairs,
                   Axis axis, std::vector<bool> &loose)
{
    const std::size_t count = inspection.load.items.size();
    std::vector<Length> from(count);
    std::vector<Length> to(count, inspection.problem.room(inspection.load.compartment)[axis]);
    for (const auto &[near, far] : pairs) {
        from[far] = std::max(from[far], inspection.box(near).high(axis));
        to[near] = std::min(to[near], inspection.box(far).low[axis]);
    }
    Length longest;
    for (const ItemIndex item : neighbours.items) {
        const Length play = to[item] - from[item] - inspection.box(item).size[axis];
        if (play > largestFreeGap && inspection.package(item).size[axis] && inspection.compartment().size[axis]) {
            loose[item] = true;
            longest = std::max(longest, play);
        }
    }
    return longest;
}

void checkGaps(const Inspection &inspection, const Neighbours &neighbours, const std::vector<Facing> &lengthwise)
{
    std::vector<bool> loose(inspection.load.items.size());
    const Length along = longestPlay(inspection, neighbours, lengthwise, Axis::X, loose);
    const Length across =
        longestPlay(inspection, neighbours, facingPairs(inspection.load, neighbours.items, Axis::Y), Axis::Y, loose);
    std::vector<std::string> gaps;
    if (!along.isZero())
        gaps.push_back(formatNumber(along.toDouble(), 0) + " mm lengthwise");
    if (!across.isZero())
        gaps.push_back(formatNumber(across.toDouble(), 0) + " mm across");
    if (gaps.empty())
        return;
    std::vector<ItemIndex> items;
    std::copy_if(neighbours.items.begin(), neighbours.items.end(), std::back_inserter(items),
                 [&](ItemIndex item) { return loose[item]; });
    const std::string pieces = piecesText(inspection, items, "piece");
    inspection.warn(std::move(items),
                    "secure " + pieces + " beside gaps of more than 150 mm (up to " + joined(gaps) + ")");
}

/// A gap that balance asks for is easily closed by a crew that loads from the front wall.
void checkFrontGap(const Inspection &inspection, const Neighbours &neighbours)
{
    if (neighbours.items.empty())
        return;
    const auto startOf = [&](ItemIndex item) { return inspection.box(item).low.x; };
    const ItemIndex first = std::ranges::min(neighbours.items, {}, startOf);
    if (startOf(first) > largestFreeGap) {
        inspection.warn({first}, "the load starts " + formatNumber(startOf(first).toDouble(), 0)
                                     + " mm from the front wall: leave that gap, and block it");
    }
}

/// Light goods close a gap, but give way when something heavy is braked into them.
void checkHeavyBehindLight(const Inspection &inspection, const Neighbours &neighbours,
                           const std::vector<Facing> &lengthwise)
{
    std::vector<std::optional<Mass>> inFront(inspection.load.items.size());
    for (const auto &[near, far] : lengthwise) {
        if (inspection.package(far).weight >= heavyPiece)
            inFront[far] = inFront[far].value_or(Mass()) + inspection.package(near).weight;
    }
    std::vector<ItemIndex> items;
    std::copy_if(neighbours.items.begin(), neighbours.items.end(), std::back_inserter(items), [&](ItemIndex item) {
        return inFront[item] && *inFront[item] <= inspection.package(item).weight / lightGoodsRatio;
    });
    if (items.empty())
        return;
    const std::string pieces = piecesText(inspection, items, "heavy piece");
    inspection.warn(std::move(items), "secure " + pieces + " against braking; only light goods stand in front");
}

} // namespace

void checkHandling(const Inspection &inspection, const Neighbours &neighbours)
{
    const std::vector<Facing> lengthwise = facingPairs(inspection.load, neighbours.items, Axis::X);
    checkSteps(inspection, neighbours, lengthwise);
    checkGaps(inspection, neighbours, lengthwise);
    checkFrontGap(inspection, neighbours);
    checkHeavyBehindLight(inspection, neighbours, lengthwise);
}

} // namespace loadwright
