#include "engine/edit/free_place.h"

#include "engine/check/check.h"
#include "engine/edit/positioning.h"

#include <algorithm>

namespace loadwright::edit {
namespace {

/// The checker sees about this many pieces in all, which keeps an edit to a fraction of a second.
constexpr std::size_t checkerAllowance = 100'000;
constexpr Length dockGap = Length::whole(100);

/// The boxes of a load, sorted along x so that a query reads only a slice of them.
class Obstacles {
public:
    explicit Obstacles(const Load &load)
    {
        for (const Item &item : load.items) {
            m_boxes.push_back(item.box);
            m_longest = std::max(m_longest, item.box.size.x);
        }
        std::ranges::sort(m_boxes);
    }

    [[nodiscard]] bool block(const Box &box) const
    {
        return std::ranges::any_of(slice(box), [&](const Box &other) { return other.overlaps(box); });
    }

    /// The share of the box's base that rests on the floor or on tops.
    [[nodiscard]] double support(const Box &box) const
    {
        if (box.low.z.isZero())
            return 1;
        Area area{};
        for (const Box &other : slice(box)) {
            const auto shared = [&](Axis axis) {
                return std::min(box.high(axis), other.high(axis)) - std::max(box.low[axis], other.low[axis]);
            };
            if (other.high(Axis::Z) == box.low.z && box.meets(other, Axis::X) && box.meets(other, Axis::Y))
                area += shared(Axis::X) * shared(Axis::Y);
        }
        return area.toDouble() / (box.size.x * box.size.y).toDouble();
    }

private:
    [[nodiscard]] std::span<const Box> slice(const Box &box) const
    {
        const auto start = [](const Box &other) { return other.low.x; };
        return {std::ranges::upper_bound(m_boxes, box.low.x - m_longest, {}, start),
                std::ranges::lower_bound(m_boxes, box.high(Axis::X), {}, start)};
    }

    std::vector<Box> m_boxes;
    Length m_longest{};
};

std::vector<Position> cornersFor(const Load &load, const Extent &size, const Extent &room)
{
    const Length wall{};
    std::vector<Position> corners{{}, {room.x, wall, wall}, {wall, room.y, wall}, {room.x, room.y, wall}};
    for (const Item &item : load.items) {
        const Position &low = item.box.low;
        const Position high{item.box.high(Axis::X), item.box.high(Axis::Y), item.box.high(Axis::Z)};
        corners.insert(corners.end(), {{high.x, low.y, low.z}, {low.x, high.y, low.z}, {low.x, low.y, high.z}});
        if (low.z.isZero())
            corners.insert(corners.end(), {{high.x, wall, wall}, {low.x - size.x, low.y, wall}});
    }
    return corners;
}

/// Free boxes that stand on something: those with enough support first, then from the front and the floor.
std::vector<Box> freeBoxes(const Problem &problem, const Load &load, PackageIndex package)
{
    const Extent room = problem.insideSize(load.compartment);
    const Obstacles obstacles(load);
    std::vector<std::tuple<bool, Length, Length, Box>> ranked;
    for (const Extent &size : problem.orientations(package)) {
        if (size.x > room.x || size.y > room.y)
            continue;
        for (const Position &corner : cornersFor(load, size, room)) {
            const Box box = confined(problem, load.compartment, {corner, size});
            if (box.high(Axis::Z) > room.z || obstacles.block(box))
                continue;
            if (const double support = obstacles.support(box); support > 0)
                ranked.emplace_back(support < problem.support().toDouble(), box.low.x, box.low.z, box);
        }
    }
    std::ranges::sort(ranked);
    std::vector<Box> boxes;
    for (const auto &entry : ranked) {
        if (boxes.empty() || boxes.back() != std::get<Box>(entry))
            boxes.push_back(std::get<Box>(entry));
    }
    return boxes;
}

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
    std::vector<Box> boxes = freeBoxes(problem, load, package);
    if (boxes.empty())
        return onTheDock(problem, load, package);
    boxes.resize(std::min(boxes.size(), 1 + checkerAllowance / (load.items.size() + 1)));

    const std::size_t before = checkLoad(problem, load).violations.size();
    Load trial = load;
    trial.items.push_back({.package = package});
    Box best = boxes.front();
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    for (const Box &box : boxes) {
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
