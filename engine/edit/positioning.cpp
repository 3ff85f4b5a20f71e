#include "engine/edit/positioning.h"

#include <algorithm>

namespace loadwright::edit {
namespace {

Length magnitude(Length length) { return std::max(length, -length); }

bool meetsAcross(const Box &a, const Box &b, Axis along)
{
    return std::ranges::all_of(allAxes, [&](Axis axis) { return axis == along || a.meets(b, axis); });
}

bool isNear(const Box &a, const Box &b, Axis axis, Length reach)
{
    return a.low[axis] <= b.high(axis) + reach && b.low[axis] <= a.high(axis) + reach;
}

Box resized(const Problem &problem, const Load &load, std::size_t item, const Extent &size)
{
    return settled(problem, load, item, {load.items[item].box.low, size});
}

} // namespace

bool isFreeAxis(Layout layout, Axis axis)
{
    return !(layout == Layout::Floor && axis == Axis::Z) && !(layout == Layout::Side && axis == Axis::Y);
}

Box confined(const Problem &problem, CompartmentIndex compartment, Box box)
{
    const Extent room = problem.insideSize(compartment);
    for (const Axis axis : {Axis::X, Axis::Y})
        box.low[axis] = std::max(Length{}, std::min(box.low[axis], room[axis] - box.size[axis]));
    box.low.z = problem.layout() == Layout::Floor ? Length{} : std::max(Length{}, box.low.z);
    if (problem.layout() == Layout::Side)
        box.low.y = std::max(Length{}, (room.y - box.size.y) / 2);
    return box;
}

Box settled(const Problem &problem, const Load &load, std::size_t item, Box box)
{
    box = confined(problem, load.compartment, box);
    if (problem.layout() == Layout::Floor)
        return box;

    std::vector<std::pair<Length, Length>> column; // the bottom and top of each piece over or under the box
    for (std::size_t other = 0; other < load.items.size(); ++other) {
        const Box &piece = load.items[other].box;
        if (other != item && meetsAcross(box, piece, Axis::Z))
            column.emplace_back(piece.low.z, piece.high(Axis::Z));
    }
    std::ranges::sort(column);
    Length rest{};
    for (const auto &[bottom, top] : column) {
        if (bottom >= std::max(box.low.z, rest) + box.size.z)
            break;
        rest = std::max(rest, top);
    }
    box.low.z = rest;
    return box;
}

Box snapped(const Problem &problem, const Load &load, std::size_t item, Box box, std::array<Axis, 2> axes, Length reach)
{
    const Extent room = problem.insideSize(load.compartment);
    const Box held = box;
    for (const Axis axis : axes) {
        Length nearest = reach;
        const auto offer = [&](Length low) {
            if (const Length shift = magnitude(low - held.low[axis]); shift <= nearest) {
                nearest = shift;
                box.low[axis] = low;
            }
        };
        for (std::size_t other = 0; other < load.items.size(); ++other) {
            const Box &piece = load.items[other].box;
            if (other == item || !isNear(held, piece, axes[0], reach) || !isNear(held, piece, axes[1], reach))
                continue;
            for (const Length face : {piece.low[axis], piece.high(axis)}) {
                offer(face);
                offer(face - held.size[axis]);
            }
        }
        offer(Length{});
        offer(room[axis] - held.size[axis]);
    }
    return box;
}

Box nudged(const Problem &problem, const Load &load, std::size_t item, Axis axis, Length distance)
{
    Box box = load.items.at(item).box;
    if (!isFreeAxis(problem.layout(), axis))
        return box;

    const bool forward = distance > Length{};
    const bool climbs = axis != Axis::Z && problem.layout() != Layout::Floor;
    Length way = magnitude(distance);
    for (std::size_t other = 0; other < load.items.size(); ++other) {
        const Box &piece = load.items[other].box;
        const Length gap = forward ? piece.low[axis] - box.high(axis) : box.low[axis] - piece.high(axis);
        if (other != item && meetsAcross(box, piece, axis) && (gap > Length{} || (gap.isZero() && !climbs)))
            way = std::min(way, gap);
    }
    if (axis == Axis::Z && forward)
        way = std::clamp(problem.insideSize(load.compartment).z - box.high(axis), Length{}, way);
    box.low[axis] += forward ? way : -way;
    return axis == Axis::Z ? confined(problem, load.compartment, box) : settled(problem, load, item, box);
}

std::optional<Box> turned(const Problem &problem, const Load &load, std::size_t item)
{
    const Item &piece = load.items.at(item);
    const Extent size{piece.box.size.y, piece.box.size.x, piece.box.size.z};
    if (size == piece.box.size || !std::ranges::binary_search(problem.orientations(piece.package), size))
        return std::nullopt;
    return resized(problem, load, item, size);
}

std::optional<Box> tipped(const Problem &problem, const Load &load, std::size_t item)
{
    const Item &piece = load.items.at(item);
    const Extent now = piece.box.size;
    // The next lower height, and after the lowest the highest; of its two turns, the one that lies the same way.
    const auto rank = [&](const Extent &size) {
        return std::tuple(size.z < now.z, size.z, (size.x >= size.y) == (now.x >= now.y));
    };
    std::optional<Extent> next;
    for (const Extent &size : problem.orientations(piece.package)) {
        if (size.z != now.z && (!next || rank(size) > rank(*next)))
            next = size;
    }
    return next ? std::optional(resized(problem, load, item, *next)) : std::nullopt;
}

} // namespace loadwright::edit
