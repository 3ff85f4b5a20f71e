#include "engine/placement/planar/slab_table.h"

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

void SlabTable::join(Direction direction, const std::vector<SizedStack> &parts, PointIndex length, PointIndex height)
{
    const Scale &scale = m_scales[direction];
    const Span whole = scale[direction == along ? length : height];
    for (const SizedStack &part : parts) {
        const PointIndex rest = scale.below(whole - part.size);
        if (scale[rest] != whole - part.size)
            continue;
        const PointIndex restLength = direction == along ? rest : length;
        const PointIndex restHeight = direction == along ? height : rest;
        if (!m_shortlist.mayTake(part.worth + m_grid.bestWorth(restLength, restHeight), direction))
            continue;
        for (const StackId other : m_grid.at(restLength, restHeight)) {
            if (direction == along)
                m_shortlist.offer(m_pool.beside(part.id, other, part.size), along);
            else if (m_pool[part.id].carries(m_pool[other]))
                m_shortlist.offer(m_pool.atop(part.id, other, part.size), across);
        }
    }
}

void SlabTable::close(PointIndex length, PointIndex height)
{
    m_grid.append(m_shortlist, m_pool);
    const Spans size{m_scales[along][length], m_scales[across][height]};
    for (const Shortlist::Entry &entry : m_shortlist.entries()) {
        if (!entry.divisible[along])
            m_columns[height].push_back({size[along], entry.stack.worth, entry.id});
        if (!entry.divisible[across])
            m_layers[length].push_back({size[across], entry.stack.worth, entry.id});
    }
    if (!m_shortlist.entries().empty()) {
        const Slab best{size, m_shortlist.bestWorth(), m_shortlist.entries().front().id};
        m_bySize[along][length].push_back(best);
        m_bySize[across][height].push_back(best);
    }
    m_shortlist.clear();
}

bool SlabTable::build(const FlatProblem &flat, std::span<const ShapeIndex> stances, Effort &effort)
{
    std::multimap<Spans, ShapeIndex> singles;
    for (const ShapeIndex stance : stances)
        singles.emplace(flat.stances()[stance].shape.size, stance);
    auto single = singles.begin();
    for (PointIndex i = 0; i < m_scales[along].size(); ++i) {
        for (PointIndex j = 0; j < m_scales[across].size(); ++j) {
            for (; single != singles.end() && single->first == Spans{m_scales[along][i], m_scales[across][j]}; ++single)
                m_shortlist.offer(StackPool::single(flat, single->second), std::nullopt);
            join(along, m_columns[j], i, j);
            join(across, m_layers[i], i, j);
            const std::size_t kept = 1 + m_shortlist.entries().size();
            close(i, j);
            if (!effort.spend(8 + kept * (m_columns[j].size() + m_layers[i].size())) || m_pool.isFull())
                return false;
        }
    }
    return true;
}

} // namespace loadwright::planar
