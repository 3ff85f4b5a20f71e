#include "engine/placement/blocks/rule_keeper.h"

namespace loadwright::blocks {

RuleKeeper::RuleKeeper(const FillInstance &instance, const BlockSet &blocks, Footing footing)
    : m_instance(instance)
    , m_blocks(blocks)
    , m_stacker(instance)
    , m_tracksStacks(instance.rules.carriedLoad || footing == Footing::Overhang
                     || (instance.rules.support && instance.rules.unevenWidths)
                     || (instance.rules.overhang && !instance.fixed.empty()))
    , m_comparesGrids(instance.rules.stops || instance.rules.fragile || instance.rules.pressure
                      || instance.rules.heavyLow)
{}

Structure RuleKeeper::fixedStructure()
{
    Structure structure;
    for (std::size_t g = 0; m_tracksStacks && g < m_instance.fixed.size(); ++g) {
        moveTo(m_instance.fixed[g].box);
        findNearby(structure);
        structure.simpleBlocks.push_back(m_instance.fixed[g]);
        addStacks(structure, true);
    }
    if (isNeeded())
        structure.simpleBlocks = m_instance.fixed;
    return structure;
}

void RuleKeeper::moveTo(const Cuboid &space)
{
    m_space = space;
    m_knowsNearby = false;
}

void RuleKeeper::findNearby(const Structure &structure)
{
    m_nearby.resize(structure.simpleBlocks.size());
    std::size_t count = 0;
    for (std::size_t g = 0; g < structure.simpleBlocks.size(); ++g) {
        const Cuboid &box = structure.simpleBlocks[g].box;
        const int inLine = int{box.meets(m_space, along)} | int{m_instance.rules.stops && box.meets(m_space, up)};
        m_nearby[count] = g;
        count += inLine & int{box.meets(m_space, across)};
    }
    m_nearby.resize(count);
    m_knowsNearby = true;
}

bool RuleKeeper::addStacks(Structure &structure, bool forced)
{
    m_stacker.begin(structure);
    while (structure.firstStack.size() < structure.simpleBlocks.size()) {
        if (!m_stacker.add(structure, m_nearby, forced))
            return false;
    }
    return m_stacker.bear(structure, forced);
}

void RuleKeeper::appendSimpleBlocks(Structure &structure, const Placement &placement)
{
    const std::size_t before = structure.simpleBlocks.size();
    m_blocks.appendSimpleBlocks(placement, structure.simpleBlocks);
    for (std::size_t g = before; g < structure.simpleBlocks.size(); ++g)
        m_nearby.push_back(g);
}

bool RuleKeeper::allows(Structure &structure, const Placement &placement)
{
    if (!m_knowsNearby)
        findNearby(structure);
    const std::size_t before = structure.simpleBlocks.size();
    const std::size_t nearbyBefore = m_nearby.size();
    appendSimpleBlocks(structure, placement);
    const std::span<const SimpleBlock> simpleBlocks = structure.simpleBlocks;
    bool allowed = true;
    for (std::size_t g = before; m_comparesGrids && allowed && g < simpleBlocks.size(); ++g)
        allowed = keepsOrder(simpleBlocks[g], simpleBlocks)
                  && (!m_instance.rules.pressure || keepsPressure(simpleBlocks[g], simpleBlocks));
    if (allowed && m_tracksStacks) {
        allowed = addStacks(structure, false);
        m_stacker.undo(structure);
        structure.firstStack.resize(before);
    }
    structure.simpleBlocks.resize(before);
    m_nearby.resize(nearbyBefore);
    return allowed;
}

void RuleKeeper::add(Structure &structure, const Placement &placement)
{
    moveTo(placement.box);
    if (m_tracksStacks) {
        findNearby(structure);
        appendSimpleBlocks(structure, placement);
        addStacks(structure, true);
    } else {
        m_blocks.appendSimpleBlocks(placement, structure.simpleBlocks);
    }
}

/// Nothing is over fragile goods or goods too light for it, and nothing for a later stop is over a grid or between it
/// and the door.
bool RuleKeeper::isOutOfOrder(const SimpleBlock &simple, const SimpleBlock &other) const
{
    if (&other == &simple || !other.box.meets(simple.box, across))
        return false;
    const auto isLater = [](const BoxType &a, const BoxType &b) { return a.stop && b.stop && *a.stop > *b.stop; };
    const int axis = other.box.meets(simple.box, along) ? up : along;
    const bool isBeyond = simple.box.low[axis] > other.box.low[axis];
    const BoxType &far = m_instance.typeOf((isBeyond ? simple : other).orientation);
    const BoxType &near = m_instance.typeOf((isBeyond ? other : simple).orientation);
    if (axis == along)
        return other.box.meets(simple.box, up) && isLater(far, near);
    return near.isFragile() || isLater(far, near) || m_instance.outweighs(far.kg, near.kg);
}

bool RuleKeeper::keepsOrder(const SimpleBlock &simple, std::span<const SimpleBlock> all)
{
    const auto isObstacle = [&](std::size_t g) { return isOutOfOrder(simple, all[g]); };
    if (m_lastObstacle < all.size() && isObstacle(m_lastObstacle))
        return false;
    const auto obstacle = std::ranges::find_if(m_nearby, isObstacle);
    if (obstacle != m_nearby.end())
        m_lastObstacle = *obstacle;
    return obstacle == m_nearby.end();
}

/// Pressure is highest at some point where the low edges of two simple blocks cross.
bool RuleKeeper::keepsPressure(const SimpleBlock &simple, std::span<const SimpleBlock> all)
{
    m_column.clear();
    for (const std::size_t g : m_nearby) {
        if (all[g].box.meetsInPlan(simple.box))
            m_column.push_back(&all[g]);
    }
    std::ranges::sort(m_column, std::greater{}, [](const SimpleBlock *other) { return other->box.low[up]; });
    for (const SimpleBlock *a : m_column) {
        if (a != &simple && a->box.low[along] <= simple.box.low[along])
            continue;
        for (const SimpleBlock *b : m_column) {
            if ((b == &simple || b->box.low[across] > simple.box.low[across]) && a->box.meetsInPlan(b->box)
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
    for (const SimpleBlock *simple : m_column) {
        if (!simple->box.meetsInPlan(point))
            continue;
        const Orientation &orientation = m_instance.orientations[simple->orientation];
        if (pressure + orientation.pressure * (simple->count[up] - 1)
            > m_instance.types[orientation.type].maxPressure * (1 + 1e-10))
            return false;
        pressure += orientation.pressure * simple->count[up];
    }
    return true;
}

} // namespace loadwright::blocks
