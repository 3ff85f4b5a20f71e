#include "engine/placement/planar/stacks/stack_search.h"

#include "engine/placement/planar/stacks/stack_steps.h"
#include "engine/placement/planar/strip_bound.h"

#include <numeric>

namespace loadwright::planar {
namespace {

constexpr std::size_t mostOrientations = 1000;

/// The orientations to build with, and their discretisation points.
struct OrientationChoice {
    std::vector<TileTypeIndex> orientations;
    Sheet sheet;
    Points points;
};

OrientationChoice selectOrientations(const FlatProblem &flat, std::size_t mostCells)
{
    OrientationChoice selection;
    std::vector<TileTypeIndex> &orientations = selection.orientations;
    orientations.resize(flat.limitsStacking() ? flat.orientations().size() : flat.sheet().types.size());
    std::iota(orientations.begin(), orientations.end(), 0);
    std::ranges::stable_sort(orientations, std::greater{}, [&](TileTypeIndex index) {
        const TileType &type = flat.orientations()[index].type;
        return static_cast<double>(type.profit) / areaOf(type.size);
    });
    for (std::size_t count = std::min(orientations.size(), mostOrientations); count > 0; count = count * 2 / 3) {
        orientations.resize(count);
        Sheet &sheet = selection.sheet;
        sheet = {.size = flat.sheet().size};
        for (const TileTypeIndex index : orientations)
            sheet.types.push_back(flat.orientations()[index].type);
        selection.points = {discretisationPoints(sheet, along), discretisationPoints(sheet, across)};
        const std::size_t cells = selection.points[along].size() * selection.points[across].size();
        if (cells > 0 && cells <= mostCells)
            return selection;
    }
    return {};
}

Scale scaleOf(const std::vector<Span> &points) { return {points, points.back(), mostPoints}; }

class StackSearch {
public:
    StackSearch(const FlatProblem &flat, const OrientationChoice &selection, const StackOptions &options,
                WorkLimit &work)
        : m_flat(flat)
        , m_orientations(selection.orientations)
        , m_work(work)
        , m_stepWork(work.budget(), options.stepWork)
        , m_solid(flat.rules().support)
        , m_takesSteps(m_solid && options.stepWork > 0)
        , m_slabHeight(static_cast<Span>(options.slabShare * static_cast<double>(flat.sheet().size[across])))
        , m_wanted(options.wanted)
        , m_slabScales{scaleOf(selection.points[along]), scaleOf(selection.points[across])}
        , m_bound(selection.sheet, m_slabScales)
        , m_lengths(m_solid ? m_slabScales[along] : scaleOf(rasterPoints(selection.points[along])))
        , m_heights(scaleOf(rasterPoints(selection.points[across])))
        , m_slabs(m_slabScales, m_pool, options.places)
        , m_rooms(m_heights.size())
        , m_steps(m_slabs, m_lengths, m_heights, m_rooms, m_pool)
        , m_shortlist(options.places, !m_solid)
        , m_towers(m_heights.size())
    {}

    bool run()
    {
        const auto needed = [this](const Spans &size) { return m_wanted - m_bound.around(size); };
        if (m_solid && !m_slabs.build(m_flat, m_orientations, m_slabHeight, needed, m_work))
            return false;
        for (PointIndex i = 0; i <= m_lengths.last(); ++i) {
            startLength(i);
            for (PointIndex j = 0; j <= m_heights.last(); ++j) {
                m_shortlist.start(needed({m_lengths[i], m_heights[j]}));
                m_spent = stepsToOffer;
                if (i > 0 && j > 0)
                    fill(i, j);
                close(i, j);
                if (!m_work.spend(m_spent) || m_pool.isFull())
                    return false;
            }
        }
        return !m_takesSteps || !m_stepWork.isSpent();
    }

    [[nodiscard]] StackResult result(bool finished) const
    {
        if (m_best == Stack::none)
            return {.pattern = {}, .finished = finished};
        return {m_pool.pattern(m_flat, m_best), m_pool[m_best].profit, finished};
    }

private:
    void startLength(PointIndex i)
    {
        if (m_takesSteps)
            m_steps.startLength(i, m_stepWork);
        if (m_solid) {
            m_bases = m_slabs.layers(i);
            return;
        }
        m_bases.clear();
        for (const TileTypeIndex index : m_orientations) {
            const TileType &type = m_flat.orientations()[index].type;
            if (i > 0 && m_lengths[i - 1] < type.size[along] && type.size[along] <= m_lengths[i])
                m_bases.push_back({type.size[across], type.profit, m_pool.add(StackPool::single(m_flat, index))});
        }
    }

    void fill(PointIndex i, PointIndex j)
    {
        for (const StackId id : m_rooms.at(i - 1U, j))
            m_shortlist.offer(m_pool[id], along, id);
        for (const StackId id : m_rooms.at(i, j - 1U))
            m_shortlist.offer(m_pool[id], across, id);
        // The shortest of any row of towers ends by the first point past the middle.
        const Span longest = m_lengths[std::min<std::size_t>(m_lengths.below(m_lengths[i] / 2) + 1U, i)];
        for (const SizedStack &tower : m_towers[j]) {
            if (tower.size > longest)
                break;
            buildBeside(tower, m_lengths.below(m_lengths[i] - tower.size), j);
        }
        for (const SizedStack &base : m_bases) {
            if (base.size <= m_heights[j])
                buildOn(base, i, m_heights.below(m_heights[j] - base.size));
        }
        if (m_takesSteps)
            m_steps.tryHeight(j, m_shortlist, m_stepWork);
    }

    void buildBeside(const SizedStack &tower, PointIndex length, PointIndex height)
    {
        ++m_spent;
        if (!m_shortlist.mayTake(tower.profit + m_rooms.bestProfit(length, height), along))
            return;
        for (const StackId other : m_rooms.at(length, height)) {
            m_spent += stepsToOffer;
            m_shortlist.offer(m_pool.beside(tower.id, other, tower.size), along);
        }
    }

    void buildOn(const SizedStack &base, PointIndex length, PointIndex headroom)
    {
        ++m_spent;
        if (!m_shortlist.mayTake(base.profit + m_rooms.bestProfit(length, headroom), across))
            return;
        bool carriesAny = false;
        for (const StackId top : m_rooms.at(length, headroom)) {
            m_spent += stepsToOffer;
            if (m_pool[base.id].carries(m_pool[top])) {
                m_shortlist.offer(m_pool.atop(base.id, top, base.size), across);
                carriesAny = true;
            }
        }
        if (!carriesAny)
            m_shortlist.offer(m_pool[base.id], across, base.id);
    }

    void close(PointIndex i, PointIndex j)
    {
        m_rooms.append(m_shortlist, m_pool);
        for (const Shortlist::Entry &entry : m_shortlist.entries()) {
            if (!entry.divisible[along])
                m_towers[j].push_back({m_lengths[i], entry.stack.profit, entry.id});
            if (!m_solid && !entry.divisible[across])
                m_bases.push_back({m_heights[j], entry.stack.profit, entry.id});
            if (m_best == Stack::none || entry.stack.profit > m_pool[m_best].profit)
                m_best = entry.id;
        }
    }

    const FlatProblem &m_flat;
    std::span<const TileTypeIndex> m_orientations;
    WorkLimit &m_work;
    WorkLimit m_stepWork;
    bool m_solid; ///< only slabs may carry
    bool m_takesSteps;
    Span m_slabHeight;
    TileProfit m_wanted;
    Scales m_slabScales;
    StripBound m_bound;
    Scale m_lengths; ///< a room on a slab has the slab's exact length, so raster points do not serve then
    Scale m_heights;
    StackPool m_pool;
    SlabTable m_slabs;
    StackGrid m_rooms;
    StackSteps m_steps;
    Shortlist m_shortlist;
    std::vector<std::vector<SizedStack>>
        m_towers;                    ///< by height: stacks that are no two side by side, with their length
    std::vector<SizedStack> m_bases; ///< of the present length, with their height
    StackId m_best = Stack::none;
    std::size_t m_spent = 0; ///< on the present cell
};

} // namespace

StackResult buildStacks(const FlatProblem &flat, const StackOptions &options, WorkLimit &work)
{
    const OrientationChoice selection = selectOrientations(flat, options.mostCells);
    if (selection.orientations.empty())
        return {.pattern = {}, .finished = true};
    StackSearch search(flat, selection, options, work);
    return search.result(search.run());
}

} // namespace loadwright::planar
