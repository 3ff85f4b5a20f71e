// What a search asks before it places blocks: finds their neighbours once, and puts each question to the guards.
#pragma once

#include "engine/guards/core/statics.h"

namespace loadwright::guards {

/// Holds scratch memory, so each thread needs its own.
class LoadGuard {
public:
    /// Unless it `mayOverhang`, the search puts each block wholly on the floor or on tops where support is asked for.
    LoadGuard(const GuardedCargo &cargo, const GuardSet &guards, bool mayOverhang);

    /// When false, any block may go in any space, and no GuardedLoad need be kept.
    [[nodiscard]] bool isNeeded() const { return m_tracksStacks || m_comparesBlocks; }
    /// The fixed items, whether or not they keep the rules.
    [[nodiscard]] GuardedLoad start();
    /// Turns to another space.
    void moveTo(const Cuboid &space);
    /// Asks about the load's blocks from `first` on, which lie in the present space, and takes them off again.
    [[nodiscard]] bool allows(GuardedLoad &load, std::size_t first);
    /// Takes in the load's blocks from `first` on, which lie in this box.
    void add(GuardedLoad &load, std::size_t first, const Cuboid &box);

private:
    void findNearby(const GuardedLoad &load, std::size_t first);
    [[nodiscard]] bool isOutOfOrder(const SimpleBlock &block, const SimpleBlock &other) const;
    [[nodiscard]] bool keepsOrder(const SimpleBlock &block, std::span<const SimpleBlock> all);

    const GuardedCargo &m_cargo;
    const GuardSet &m_guards;
    Statics m_statics;
    bool m_tracksStacks;
    bool m_comparesBlocks;
    Cuboid m_space;
    bool m_knowsNearby = false;
    std::size_t m_lastObstacle = 0;    ///< the block that refused one last, which is likely to refuse the next
    std::vector<std::size_t> m_nearby; ///< the blocks in line with the space, up or along; then those being added
    std::vector<const SimpleBlock *> m_scratch;
};

} // namespace loadwright::guards
