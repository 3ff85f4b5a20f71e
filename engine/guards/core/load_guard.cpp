#include "engine/guards/core/load_guard.h"

#include <cassert>

namespace loadwright::guards {

LoadGuard::LoadGuard(const GuardedCargo &cargo, const GuardSet &guards, bool mayOverhang)
    : m_cargo(cargo)
    , m_guards(guards)
    , m_statics(cargo, guards)
    , m_tracksStacks(guards.needs().stacks || (mayOverhang && guards.needs().stacksIfOverhanging))
    , m_comparesBlocks(guards.needs().blocks)
{}

GuardedLoad LoadGuard::start()
{
    GuardedLoad load;
    for (std::size_t b = 0; isNeeded() && b < m_cargo.fixed.size(); ++b) {
        load.blocks.push_back(m_cargo.fixed[b]);
        add(load, b, m_cargo.fixed[b].box);
    }
    return load;
}

void LoadGuard::moveTo(const Cuboid &space)
{
    m_space = space;
    m_knowsNearby = false;
}

/// Looks for the earlier blocks once for each space.
void LoadGuard::findNearby(const GuardedLoad &load, std::size_t first)
{
    if (!m_knowsNearby) {
        const bool doorward = m_guards.needs().doorward;
        m_nearby.resize(first);
        std::size_t count = 0;
        for (std::size_t b = 0; b < first; ++b) {
            const Cuboid &box = load.blocks[b].box;
            const int inLine = int{box.meets(m_space, along)} | int{doorward && box.meets(m_space, up)};
            m_nearby[count] = b;
            count += inLine & int{box.meets(m_space, across)};
        }
        m_nearby.resize(count);
        m_knowsNearby = true;
    }
    for (std::size_t b = first; b < load.blocks.size(); ++b) {
        assert(m_space.contains(load.blocks[b].box));
        m_nearby.push_back(b);
    }
}

bool LoadGuard::allows(GuardedLoad &load, std::size_t first)
{
    findNearby(load, first);
    bool allowed = true;
    for (std::size_t b = first; m_comparesBlocks && allowed && b < load.blocks.size(); ++b)
        allowed = keepsOrder(load.blocks[b], load.blocks)
                  && m_guards.allows(load.states, {load.blocks, b, m_nearby, m_scratch});
    if (allowed && m_tracksStacks) {
        allowed = m_statics.add(load, m_nearby, false);
        m_statics.undo(load);
    }
    m_nearby.resize(m_nearby.size() - (load.blocks.size() - first));
    load.blocks.resize(first);
    return allowed;
}

void LoadGuard::add(GuardedLoad &load, std::size_t first, const Cuboid &box)
{
    moveTo(box);
    if (m_tracksStacks || m_guards.remembers())
        findNearby(load, first);
    for (std::size_t b = first; m_guards.remembers() && b < load.blocks.size(); ++b)
        m_guards.note(load.states, {load.blocks, b, m_nearby, m_scratch});
    if (m_tracksStacks)
        m_statics.add(load, m_nearby, true);
    m_knowsNearby = false;
}

bool LoadGuard::isOutOfOrder(const SimpleBlock &block, const SimpleBlock &other) const
{
    if (&other == &block || !other.box.meets(block.box, across))
        return false;
    const int axis = other.box.meets(block.box, along) ? up : along;
    const bool isBeyond = block.box.low[axis] > other.box.low[axis];
    const SimpleBlock &far = isBeyond ? block : other;
    const SimpleBlock &near = isBeyond ? other : block;
    if (axis == up)
        return !m_guards.all([&](const auto &guard) { return guard.allowsOver(far, near); });
    return other.box.meets(block.box, up)
           && !m_guards.all([&](const auto &guard) { return guard.allowsDoorward(far, near); });
}

bool LoadGuard::keepsOrder(const SimpleBlock &block, std::span<const SimpleBlock> all)
{
    const auto isObstacle = [&](std::size_t b) { return isOutOfOrder(block, all[b]); };
    if (m_lastObstacle < all.size() && isObstacle(m_lastObstacle))
        return false;
    const auto obstacle = std::ranges::find_if(m_nearby, isObstacle);
    if (obstacle != m_nearby.end())
        m_lastObstacle = *obstacle;
    return obstacle == m_nearby.end();
}

} // namespace loadwright::guards
