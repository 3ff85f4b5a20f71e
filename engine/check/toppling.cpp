#include "engine/check/toppling.h"

#include "engine/model/handling_limits.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace loadwright {
namespace {

struct Push {
    Axis axis;
    bool isTowardZero;
    Count tenths;
};

constexpr std::array pushes{Push{Axis::X, true, forwardTenths}, Push{Axis::Y, true, sidewaysTenths},
                            Push{Axis::Y, false, sidewaysTenths}};

/// The boxes by where they are, in cells about the size of a box.
class BoxGrid {
public:
    BoxGrid(const Load &load, const std::vector<ItemIndex> &items)
        : m_low(load.items[items.front()].box.low)
        , m_high(m_low)
    {
        for (const ItemIndex item : items) {
            const Box &box = load.items[item].box;
            for (const Axis axis : allAxes) {
                m_low[axis] = std::min(m_low[axis], box.low[axis]);
                m_high[axis] = std::max(m_high[axis], box.high(axis));
                m_cell[axis] += box.size[axis];
            }
        }
        for (const Axis axis : allAxes)
            m_cell[axis] = m_cell[axis] * 2 / std::ssize(items);
        const auto cellsAlong = [&](Axis axis) { return static_cast<double>(cellOf(m_high[axis], axis) + 1); };
        while (cellsAlong(Axis::X) * cellsAlong(Axis::Y) * cellsAlong(Axis::Z) > 8 * static_cast<double>(items.size()))
            m_cell = {m_cell.x * 2, m_cell.y * 2, m_cell.z * 2};
        m_rows = cellOf(m_high.y, Axis::Y) + 1;
        m_layers = cellOf(m_high.z, Axis::Z) + 1;

        m_starts.resize((cellOf(m_high.x, Axis::X) + 1) * m_rows * m_layers + 1);
        for (const ItemIndex item : items)
            forEachCell(load.items[item].box, [&](std::size_t cell) { ++m_starts[cell]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_boxes.resize(m_starts.back());
        for (const ItemIndex item : items) {
            const Box &box = load.items[item].box;
            forEachCell(box, [&](std::size_t cell) { m_boxes[--m_starts[cell]] = &box; });
        }
    }

    /// Visits at least the boxes that overlap the region, some of them more than once.
    template <class Visit>
    void forEachNear(const Box &region, Visit visit) const
    {
        forEachCell(region, [&](std::size_t cell) {
            for (std::size_t at = m_starts[cell]; at < m_starts[cell + 1]; ++at)
                visit(*m_boxes[at]);
        });
    }

private:
    [[nodiscard]] std::size_t cellOf(Length place, Axis axis) const
    {
        return (std::clamp(place, m_low[axis], m_high[axis]) - m_low[axis]).raw() / m_cell[axis].raw();
    }

    template <class Visit>
    void forEachCell(const Box &box, Visit visit) const
    {
        PerAxis<std::size_t> first;
        PerAxis<std::size_t> last;
        for (const Axis axis : allAxes) {
            first[axis] = cellOf(box.low[axis], axis);
            last[axis] = cellOf(box.high(axis) - Length::fromRaw(1), axis);
        }
        for (std::size_t x = first.x; x <= last.x; ++x) {
            for (std::size_t y = first.y; y <= last.y; ++y) {
                for (std::size_t z = first.z; z <= last.z; ++z)
                    visit((x * m_rows + y) * m_layers + z);
            }
        }
    }

    Position m_low;
    Position m_high;
    Extent m_cell{};
    std::size_t m_rows = 0;
    std::size_t m_layers = 0;
    std::vector<std::size_t> m_starts; ///< by cell, in m_boxes
    std::vector<const Box *> m_boxes;
};

/// The highest point at which something holds the box against the push; its base where nothing does.
Length heldHeight(const Box &box, const Push &push, const BoxGrid &grid, const Extent &room)
{
    const Axis axis = push.axis;
    if ((push.isTowardZero ? box.low[axis] : room[axis] - box.high(axis)) <= largestFreeGap)
        return box.high(Axis::Z);
    Box beside = box;
    beside.size[axis] = largestFreeGap + Length::fromRaw(1);
    beside.low[axis] = push.isTowardZero ? box.low[axis] - beside.size[axis] : box.high(axis);
    const Axis across = axis == Axis::X ? Axis::Y : Axis::X;
    Length held = box.low.z;
    grid.forEachNear(beside, [&](const Box &other) {
        if (other.high(Axis::Z) <= held || !other.overlaps(beside) || other.meets(box, axis))
            return;
        const Length shared =
            std::min(box.high(across), other.high(across)) - std::max(box.low[across], other.low[across]);
        if (shared * 4 >= std::min(box.size[across], other.size[across]))
            held = other.high(Axis::Z);
    });
    return std::min(held, box.high(Axis::Z));
}

} // namespace

std::vector<ItemIndex> topplingItems(const Problem &problem, const Load &load, const std::vector<Facing> &vertical)
{
    std::vector<ItemIndex> items = solidItems(load);
    if (items.empty())
        return items;
    const auto boxOf = [&](ItemIndex item) -> const Box & { return load.items[item].box; };
    const BoxGrid grid(load, items);
    const CargoSpace &space = problem.space(load.compartment);
    std::vector<bool> topples(load.items.size());
    std::vector<Length> held(load.items.size());
    std::vector<Length> top(load.items.size()); // of the piece and of the free pieces that it carries
    for (const Push &push : pushes) {
        for (const ItemIndex item : items) {
            held[item] = heldHeight(boxOf(item), push, grid, space.size);
            top[item] = boxOf(item).high(Axis::Z);
        }
        const auto leanTogether = [&](const Facing &pair) {
            const Length joint = boxOf(pair.far).low.z;
            return boxOf(pair.near).high(Axis::Z) == joint && held[pair.far] == joint && held[pair.near] < joint;
        };
        for (const Facing &pair : vertical | std::views::reverse) {
            if (leanTogether(pair))
                top[pair.near] = std::max(top[pair.near], top[pair.far]);
        }
        std::vector<bool> falls(load.items.size());
        for (const ItemIndex item : items) {
            const Package &package = problem.package(load.items[item].package);
            falls[item] = package.size[push.axis] && package.size.z && space.isMeasured[push.axis]
                          && (top[item] - held[item]) * push.tenths > boxOf(item).size[push.axis] * 10;
        }
        for (const Facing &pair : vertical)
            falls[pair.far] = falls[pair.far] || (falls[pair.near] && leanTogether(pair));
        for (const ItemIndex item : items)
            topples[item] = topples[item] || falls[item];
    }
    std::erase_if(items, [&](ItemIndex item) { return !topples[item]; });
    return items;
}

} // namespace loadwright
