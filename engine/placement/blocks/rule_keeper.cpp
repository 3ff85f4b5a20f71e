#include "engine/placement/blocks/rule_keeper.h"

namespace loadwright::blocks {

RuleKeeper::RuleKeeper(const Cargo &cargo, const BlockSet &blocks, Footing footing)
    : m_cargo(cargo)
    , m_blocks(blocks)
    , m_stacker(cargo)
    , m_tracksStacks(cargo.rules.carriedLoad || footing == Footing::Overhang
                     || (cargo.rules.support && cargo.rules.unevenWidths)
                     || (cargo.rules.overhang && !cargo.fixed.empty()))
    , m_comparesGrids(cargo.rules.stops || cargo.rules.fragile || cargo.rules.pressure || cargo.rules.heavyLow)
{}

Structure RuleKeeper::fixedStructure()
{
    Structure structure;
    for (std::size_t g = 0; m_tracksStacks && g < m_cargo.fixed.size(); ++g) {
        moveTo(m_cargo.fixed[g].box);
        findNearby(structure);
        structure.grids.push_back(m_cargo.fixed[g]);
        addStacks(structure, true);
    }
    if (isNeeded())
        structure.grids = m_cargo.fixed;
    return structure;
}

void RuleKeeper::moveTo(const Cuboid &space)
{
    m_space = space;
    m_knowsNearby = false;
}

void RuleKeeper::findNearby(const Structure &structure)
{
    m_nearby.resize(structure.grids.size());
    std::size_t count = 0;
    for (std::size_t g = 0; g < structure.grids.size(); ++g) {
        const Cuboid &box = structure.grids[g].box;
        const int inLine = int{box.meets(m_space, along)} | int{m_cargo.rules.stops && box.meets(m_space, up)};
        m_nearby[count] = g;
        count += inLine & int{box.meets(m_space, across)};
    }
    m_nearby.resize(count);
    m_knowsNearby = true;
}

bool RuleKeeper::addStacks(Structure &structure, bool forced)
{
    m_stacker.begin(structure);
    while (structure.firstStack.size() < structure.grids.size()) {
        if (!m_stacker.add(structure, m_nearby, forced))
            return false;
    }
    return m_stacker.bear(structure, forced);
}

void RuleKeeper::appendGrids(Structure &structure, const Placement &placement)
{
    const std::size_t before = structure.grids.size();
    m_blocks.appendGrids(placement, structure.grids);
    for (std::size_t g = before; g < structure.grids.size(); ++g)
        m_nearby.push_back(g);
}

bool RuleKeeper::allows(Structure &structure, const Placement &placement)
{
    if (!m_knowsNearby)
        findNearby(structure);
    const std::size_t before = structure.grids.size();
    const std::size_t nearbyBefore = m_nearby.size();
    appendGrids(structure, placement);
    const std::span<const Grid> grids = structure.grids;
    bool allowed = true;
    for (std::size_t g = before; m_comparesGrids && allowed && g < grids.size(); ++g)
        allowed = keepsOrder(grids[g], grids) && (!m_cargo.rules.pressure || keepsPressure(grids[g], grids));
    if (allowed && m_tracksStacks) {
        allowed = addStacks(structure, false);
        m_stacker.undo(structure);
        structure.firstStack.resize(before);
    }
    structure.grids.resize(before);
    m_nearby.resize(nearbyBefore);
    return allowed;
}

void RuleKeeper::add(Structure &structure, const Placement &placement)
{
    moveTo(placement.box);
    if (m_tracksStacks) {
        findNearby(structure);
        appendGrids(structure, placement);
        addStacks(structure, true);
    } else {
        m_blocks.appendGrids(placement, structure.grids);
    }
}

/// Nothing is over fragile goods or goods too light for it, and nothing for a later stop is over a grid or between it
/// and the door.
bool RuleKeeper::isOutOfOrder(const Grid &grid, const Grid &other) const
{
    if (&other == &grid || !other.box.meets(grid.box, across))
        return false;
    const auto isLater = [](const Kind &a, const Kind &b) { return a.stop && b.stop && *a.stop > *b.stop; };
    const int axis = other.box.meets(grid.box, along) ? up : along;
    const bool isBeyond = grid.box.low[axis] > other.box.low[axis];
    const Kind &far = m_cargo.kindOf((isBeyond ? grid : other).shape);
    const Kind &near = m_cargo.kindOf((isBeyond ? other : grid).shape);
    if (axis == along)
        return other.box.meets(grid.box, up) && isLater(far, near);
    return near.isFragile() || isLater(far, near) || m_cargo.outweighs(far.kg, near.kg);
}

bool RuleKeeper::keepsOrder(const Grid &grid, std::span<const Grid> all)
{
    const auto isObstacle = [&](std::size_t g) { return isOutOfOrder(grid, all[g]); };
    if (m_lastObstacle < all.size() && isObstacle(m_lastObstacle))
        return false;
    const auto obstacle = std::ranges::find_if(m_nearby, isObstacle);
    if (obstacle != m_nearby.end())
        m_lastObstacle = *obstacle;
    return obstacle == m_nearby.end();
}

/// Pressure is highest at some point where the low edges of two grids cross.
bool RuleKeeper::keepsPressure(const Grid &grid, std::span<const Grid> all)
{
    m_column.clear();
    for (const std::size_t g : m_nearby) {
        if (all[g].box.meetsInPlan(grid.box))
            m_column.push_back(&all[g]);
    }
    std::ranges::sort(m_column, std::greater{}, [](const Grid *other) { return other->box.low[up]; });
    for (const Grid *a : m_column) {
        if (a != &grid && a->box.low[along] <= grid.box.low[along])
            continue;
        for (const Grid *b : m_column) {
            if ((b == &grid || b->box.low[across] > grid.box.low[across]) && a->box.meetsInPlan(b->box)
                && !keepsPressureAt(a->box.low[along], b->box.low[across]))
                return false;
        }
    }
    return true;
}

bool RuleKeeper::keepsPressureAt(Coord x, Coord y) const
{
    const Cuboid point{{x, y, 0}, {x + 1, y + 1, 0}};
    double pressure = 0;
    for (const Grid *grid : m_column) {
        if (!grid->box.meetsInPlan(point))
            continue;
        const Shape &shape = m_cargo.shapes[grid->shape];
        if (pressure + shape.pressure * (grid->count[up] - 1) > m_cargo.kinds[shape.kind].maxPressure * (1 + 1e-10))
            return false;
        pressure += shape.pressure * grid->count[up];
    }
    return true;
}

} // namespace loadwright::blocks
