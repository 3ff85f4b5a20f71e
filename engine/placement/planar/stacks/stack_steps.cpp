#include "engine/placement/planar/stacks/stack_steps.h"

namespace loadwright::planar {
namespace {

constexpr std::size_t mostStepsOfALength = 100'000;

} // namespace

StackSteps::StackSteps(const SlabTable &slabs, const Scale &lengths, const Scale &heights, const StackGrid &rooms,
                       StackPool &pool)
    : m_slabs(slabs)
    , m_lengths(lengths)
    , m_heights(heights)
    , m_rooms(rooms)
    , m_pool(pool)
{}

void StackSteps::startLength(PointIndex length, WorkLimit &work)
{
    m_steps.clear();
    const auto addRisers = [&](const Slab &low, const Slab &high) {
        for (const Slab &riser : m_slabs.withSize(across, high.size[across] - low.size[across])) {
            if (riser.size[along] >= low.size[along] || m_steps.size() >= mostStepsOfALength || !work.spend(16))
                return;
            m_steps.push_back({&low, &riser, &high, low.profit + riser.profit + high.profit,
                               m_lengths.below(low.size[along] - riser.size[along]),
                               m_lengths.below(riser.size[along] + high.size[along])});
        }
    };
    for (PointIndex lowLength = 1; lowLength < length; ++lowLength) {
        const std::span<const Slab> highs = m_slabs.withSize(along, m_lengths[length] - m_lengths[lowLength]);
        for (const Slab &low : m_slabs.withSize(along, m_lengths[lowLength])) {
            if (!work.spend(1 + highs.size()))
                return;
            for (const Slab &high : highs) {
                if (high.size[across] > low.size[across])
                    addRisers(low, high);
            }
        }
    }
    std::ranges::stable_sort(m_steps, {}, [](const Step &step) { return step.high->size[across]; });
}

void StackSteps::tryHeight(PointIndex height, Shortlist &shortlist, WorkLimit &work)
{
    const Span room = m_heights[height];
    for (const Step &step : m_steps) {
        if (step.high->size[across] >= room || !work.spend(3))
            return;
        const TileProfit left = m_rooms.bestProfit(step.leftLength, m_heights.below(room - step.low->size[across]));
        const TileProfit right = m_rooms.bestProfit(step.rightLength, m_heights.below(room - step.high->size[across]));
        if (step.profit + left + right > shortlist.profitToBeat()) {
            build(step, room, shortlist);
            work.spend(50);
        }
    }
}

StackId StackSteps::topFor(const Slab &one, const Slab &other, PointIndex length, Span room) const
{
    for (const StackId id : m_rooms.at(length, m_heights.below(room))) {
        if (m_pool[one.id].carries(m_pool[id]) && m_pool[other.id].carries(m_pool[id]))
            return id;
    }
    return Stack::none;
}

void StackSteps::build(const Step &step, Span room, Shortlist &shortlist)
{
    const Slab &low = *step.low;
    const Slab &riser = *step.riser;
    const Slab &high = *step.high;
    const StackId left = topFor(low, low, step.leftLength, room - low.size[across]);
    const StackId right = topFor(riser, high, step.rightLength, room - high.size[across]);
    // With either top empty, guillotine cuts give the same stack.
    if (left == Stack::none || right == Stack::none || m_pool.isFull()
        || step.profit + m_pool[left].profit + m_pool[right].profit <= shortlist.profitToBeat())
        return;

    // The right top is counted in full on both the riser and the high slab.
    const Stack raised = m_pool.atop(riser.id, right, riser.size[across]);
    if (!m_pool[low.id].carries(raised))
        return;
    const StackId upper = m_pool.add(m_pool.beside(left, m_pool.add(raised), low.size[along] - riser.size[along]));
    if (!m_pool[low.id].carries(m_pool[upper]))
        return;
    Stack whole = m_pool.beside(m_pool.add(m_pool.atop(low.id, upper, low.size[across])), high.id, low.size[along]);
    const StackLoad underHigh = m_pool.atop(high.id, right, high.size[across]).load;
    whole.load.pressure = std::max(whole.load.pressure, underHigh.pressure);
    whole.load.lineLoad = std::max(whole.load.lineLoad, underHigh.lineLoad);
    shortlist.offer(whole, std::nullopt);
}

} // namespace loadwright::planar
