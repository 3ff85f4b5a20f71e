#include "engine/placement/balance/rearrange.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace loadwright::placement {

Rearranger::Rearranger(const Problem &problem, const Centring &centring, Load &load, Axis axis)
    : m_problem(problem)
    , m_centring(centring)
    , m_load(load)
    , m_axis(axis)
    , m_room(problem.insideSize(load.compartment)[axis])
    , m_centre(centring.centre(load, axis))
{}

std::vector<Rearranger::Slice> Rearranger::cut(Axis axis) const
{
    const std::vector<Item> &items = m_load.items;
    std::vector<std::size_t> order(items.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return items[a].box.low[axis] < items[b].box.low[axis]; });
    std::vector<Slice> slices;
    for (const std::size_t index : order) {
        const Item &item = items[index];
        if (slices.empty() || item.box.low[axis] >= slices.back().high)
            slices.push_back({{}, item.box.low[axis], item.box.high(axis)});
        Slice &slice = slices.back();
        slice.items.push_back(index);
        slice.high = std::max(slice.high, item.box.high(axis));
        slice.weight += m_centring.weightOf(item);
        slice.isPinned = slice.isPinned || item.pinned || m_load.pinned;
    }
    return slices;
}

std::pair<std::vector<Rearranger::Slice>, Length> Rearranger::movableSlices() const
{
    std::vector<Slice> slices = cut(m_axis);
    const auto pinned = std::find_if(slices.rbegin(), slices.rend(), [](const Slice &slice) { return slice.isPinned; });
    const Length start = pinned == slices.rend() ? Length() : pinned->high;
    slices.erase(slices.begin(), pinned.base());
    return {std::move(slices), start};
}

Length Rearranger::distanceFor(double weight) const
{
    const double leverage = weight / m_centring.totalWeight();
    const double exact = std::clamp(shortfall() / leverage, -m_room.toDouble(), m_room.toDouble());
    const auto away = [](double number) {
        return static_cast<std::int64_t>(std::copysign(std::ceil(std::abs(number) - 1e-7), number));
    };
    const Length whole = Length::whole(away(exact));
    return m_centring.excess(m_centre + whole.toDouble() * leverage, m_axis) == 0 ? whole
                                                                                  : Length::fromRaw(away(1000 * exact));
}

void Rearranger::move(Slice &slice, Length distance)
{
    for (const std::size_t index : slice.items)
        m_load.items[index].box.low[m_axis] += distance;
    slice.low += distance;
    slice.high += distance;
    m_centre += distance.toDouble() * slice.weight / m_centring.totalWeight();
}

void Rearranger::reflect(const Slice &slice, Length low, Length high)
{
    for (const std::size_t index : slice.items) {
        Item &item = m_load.items[index];
        const Length mirrored = low + high - item.box.high(m_axis);
        m_centre += (mirrored - item.box.low[m_axis]).toDouble() * m_centring.weightOf(item) / m_centring.totalWeight();
        item.box.low[m_axis] = mirrored;
    }
}

void Rearranger::slide()
{
    auto [slices, start] = movableSlices();
    const bool forward = shortfall() > 0;
    if (forward)
        std::reverse(slices.begin(), slices.end());
    // The leading slice stops at the wall, and each later one at the slice before it.
    Length wall = forward ? m_room : start;
    for (auto leader = slices.begin(); leader != slices.end() && !isCentred(); ++leader) {
        const double weight = std::accumulate(leader, slices.end(), 0.0,
                                              [](double sum, const Slice &slice) { return sum + slice.weight; });
        if (weight == 0)
            return;
        const Length distance = forward ? std::min(distanceFor(weight), wall - leader->high)
                                        : std::max(distanceFor(weight), wall - leader->low);
        for (auto slice = leader; slice != slices.end() && !distance.isZero(); ++slice)
            move(*slice, distance);
        wall = forward ? leader->low : leader->high;
    }
}

void Rearranger::mirror()
{
    const std::vector<Slice> slices = movableSlices().first;
    for (const Slice &slice : slices)
        reflect(slice, slices.front().low, slices.back().high);
}

bool Rearranger::mayExchange(const Slice &a, const Slice &b) const
{
    const auto stopOf = [&](std::size_t index) { return m_problem.package(m_load.items[index].package).stop; };
    const auto sameStop = [&](std::size_t index) { return stopOf(index) == stopOf(a.items.front()); };
    return m_axis == Axis::Y
           || (std::all_of(a.items.begin(), a.items.end(), sameStop)
               && std::all_of(b.items.begin(), b.items.end(), sameStop));
}

void Rearranger::reorderSlices()
{
    constexpr int mostPasses = 100; // keeps a load of thousands of slices quick
    std::vector<Slice> slices = movableSlices().first;
    const auto helps = [&](double shift) {
        return m_centring.excess(m_centre + shift / m_centring.totalWeight(), m_axis)
               < m_centring.excess(m_centre, m_axis);
    };
    bool changed = true;
    for (int pass = 0; pass < mostPasses && changed; ++pass) {
        changed = false;
        for (std::size_t at = 1; at < slices.size(); ++at) {
            Slice &first = slices[at - 1];
            Slice &second = slices[at];
            const Length ahead = second.high - first.high;
            const Length back = first.low - second.low;
            if (helps(first.weight * ahead.toDouble() + second.weight * back.toDouble())
                && mayExchange(first, second)) {
                move(first, ahead);
                move(second, back);
                std::swap(first, second);
                changed = true;
            }
        }
    }
    for (const Slice &slice : slices) {
        const double before = m_centring.excess(m_centre, m_axis);
        if (before == 0 || m_axis == Axis::Z || !mayExchange(slice, slice))
            continue;
        reflect(slice, slice.low, slice.high);
        if (m_centring.excess(m_centre, m_axis) >= before)
            reflect(slice, slice.low, slice.high);
    }
}

void Rearranger::shiftLanes(Axis across)
{
    std::vector<Slice> lanes = cut(across);
    std::erase_if(lanes, [](const Slice &lane) { return lane.isPinned || lane.weight == 0; });
    for (Slice &lane : lanes) {
        lane.low = m_room;
        lane.high = Length();
        for (const std::size_t index : lane.items) {
            lane.low = std::min(lane.low, m_load.items[index].box.low[m_axis]);
            lane.high = std::max(lane.high, m_load.items[index].box.high(m_axis));
        }
        const double before = m_centring.excess(m_centre, m_axis);
        if (before == 0 || !mayExchange(lane, lane))
            continue;
        reflect(lane, lane.low, lane.high);
        if (m_centring.excess(m_centre, m_axis) >= before)
            reflect(lane, lane.low, lane.high);
    }
    for (Slice &lane : lanes) {
        if (!isCentred())
            move(lane, std::max(-lane.low, std::min(distanceFor(lane.weight), m_room - lane.high)));
    }
}

} // namespace loadwright::placement
