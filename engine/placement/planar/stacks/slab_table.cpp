#include "engine/placement/planar/stacks/slab_table.h"

#include <map>

namespace loadwright::planar {

SlabTable::SlabTable(const Scales &scales, StackPool &pool, std::size_t places)
    : m_scales(scales)
    , m_pool(pool)
    , m_shortlist(places, true)
    , m_grid(scales[across].size())
    , m_layers(scales[along].size())
    , m_columns(scales[across].size())
{
    for (const Direction direction : bothDirections)
        m_bySize[direction].resize(scales[direction].size());
}

std::span<const Slab> SlabTable::withSize(Direction direction, Span size) const
{
    const PointIndex index = m_scales[direction].below(size);
    if (m_scales[direction][index] != size)
        return {};
    return m_bySize[direction][index];
}

std::size_t SlabTable::join(Direction direction, const std::vector<SizedStack> &parts, PointIndex length,
                            PointIndex height)
{
    const Scale &scale = m_scales[direction];
    const Span whole = scale[direction == along ? length : height];
    const Span longestPart = direction == across && m_orderMatters ? whole : whole / 2;
    std::size_t steps = 0;
    for (const SizedStack &part : parts) {
        if (part.size > longestPart)
            break;
        ++steps;
        const PointIndex rest = scale.below(whole - part.size);
        if (scale[rest] != whole - part.size)
            continue;
        const PointIndex restLength = direction == along ? rest : length;
        const PointIndex restHeight = direction == along ? height : rest;
        if (!m_shortlist.mayTake(part.profit + m_grid.bestProfit(restLength, restHeight), direction))
            continue;
        for (const StackId other : m_grid.at(restLength, restHeight)) {
            steps += stepsToOffer;
            if (direction == along)
                m_shortlist.offer(m_pool.beside(part.id, other, part.size), along);
            else if (m_pool[part.id].carries(m_pool[other]))
                m_shortlist.offer(m_pool.atop(part.id, other, part.size), across);
        }
    }
    return steps;
}

void SlabTable::close(PointIndex length, PointIndex height)
{
    m_grid.append(m_shortlist, m_pool);
    const Spans size{m_scales[along][length], m_scales[across][height]};
    for (const Shortlist::Entry &entry : m_shortlist.entries()) {
        if (!entry.divisible[along])
            m_columns[height].push_back({size[along], entry.stack.profit, entry.id});
        if (!entry.divisible[across])
            m_layers[length].push_back({size[across], entry.stack.profit, entry.id});
    }
    if (!m_shortlist.entries().empty()) {
        const Slab best{size, m_shortlist.bestProfit(), m_shortlist.entries().front().id};
        m_bySize[along][length].push_back(best);
        m_bySize[across][height].push_back(best);
    }
}

bool SlabTable::build(const FlatProblem &flat, std::span<const TileTypeIndex> orientations, Span mostHeight,
                      const std::function<TileProfit(const Spans &)> &needed, WorkLimit &work)
{
    m_orderMatters = flat.limitsStacking();
    std::multimap<Spans, TileTypeIndex> singles;
    for (const TileTypeIndex orientation : orientations)
        singles.emplace(flat.orientations()[orientation].type.size, orientation);
    auto single = singles.begin();
    for (PointIndex i = 0; i <= m_scales[along].last(); ++i) {
        for (PointIndex j = 0; j <= m_scales[across].last(); ++j) {
            const Spans size{m_scales[along][i], m_scales[across][j]};
            m_shortlist.start(needed(size));
            for (; single != singles.end() && single->first == size; ++single)
                m_shortlist.offer(StackPool::single(flat, single->second), std::nullopt);
            std::size_t steps = 8 + join(along, m_columns[j], i, j);
            if (size[across] <= mostHeight)
                steps += join(across, m_layers[i], i, j);
            close(i, j);
            if (!work.spend(steps) || m_pool.isFull())
                return false;
        }
    }
    return true;
}

} // namespace loadwright::planar
