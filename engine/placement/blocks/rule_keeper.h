// The rules that depend on where a block goes: stops, fragile goods and pressure between whole simple blocks, and
// support, tipping and carried load through a Stacker.
#pragma once

#include "engine/placement/blocks/block_set.h"
#include "engine/placement/blocks/build_strategy.h"
#include "engine/placement/blocks/stacking.h"

namespace loadwright::blocks {

/// Holds scratch memory, so each thread needs its own.
class RuleKeeper {
public:
    RuleKeeper(const FillInstance &instance, const BlockSet &blocks, Footing footing);

    /// When false, any block may go in any space, and no structure need be kept.
    [[nodiscard]] bool isNeeded() const { return m_tracksStacks || m_comparesGrids; }
    /// The fixed items, whether or not they keep the rules.
    [[nodiscard]] Structure fixedStructure();
    /// Turns to another space.
    void moveTo(const Cuboid &space);
    /// For a placement within the present space. Leaves the structure as it was.
    [[nodiscard]] bool allows(Structure &structure, const Placement &placement);
    void add(Structure &structure, const Placement &placement);

private:
    void findNearby(const Structure &structure);
    void appendSimpleBlocks(Structure &structure, const Placement &placement);
    bool addStacks(Structure &structure, bool forced);
    [[nodiscard]] bool isOutOfOrder(const SimpleBlock &simple, const SimpleBlock &other) const;
    [[nodiscard]] bool keepsOrder(const SimpleBlock &simple, std::span<const SimpleBlock> all);
    [[nodiscard]] bool keepsPressure(const SimpleBlock &simple, std::span<const SimpleBlock> all);
    [[nodiscard]] bool keepsPressureAt(Coord x, Coord y) const;

    const FillInstance &m_instance;
    const BlockSet &m_blocks;
    Stacker m_stacker;
    bool m_tracksStacks;
    bool m_comparesGrids;
    Cuboid m_space;
    bool m_knowsNearby = false;
    std::size_t m_lastObstacle = 0; ///< the grid that refused a block last, which is likely to refuse the next
    std::vector<std::size_t>
        m_nearby; ///< the simple blocks in line with the space, up or along; then those being added
    std::vector<const SimpleBlock *>
        m_column; ///< the simple blocks over and under the one in question, from the top down
};

} // namespace loadwright::blocks
