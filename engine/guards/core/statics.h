// Contacts and carried loads, kept up to date as blocks are added. Adding a block costs the stacks that bear it.
#pragma once

#include "engine/guards/core/guard_set.h"

namespace loadwright::guards {

/// A partial load as the guards see it. A block or a stack comes after all that it stands on.
struct GuardedLoad {
    std::vector<SimpleBlock> blocks;
    std::vector<std::uint32_t> firstStack; ///< by block; this and the next two stay empty unless stacks are needed
    std::vector<BlockStack> stacks;
    std::vector<StackContact> contacts;
    GuardSet::States states;
};

class Statics {
public:
    Statics(const GuardedCargo &cargo, const GuardSet &guards);

    /// Adds the stacks of the blocks that have none yet, given at least the blocks that they touch, and passes their
    /// weight down to the floor. False when a guard refuses, which ends the work unless `forced`.
    bool add(GuardedLoad &load, std::span<const std::size_t> nearby, bool forced);
    /// Takes back the latest add().
    void undo(GuardedLoad &load);

private:
    [[nodiscard]] Footprint baseOf(const SimpleBlock &block, Coord row, Coord column) const;
    void findContacts(GuardedLoad &load, const Footprint &base, std::size_t blockBelow) const;
    bool addStack(GuardedLoad &load, const SimpleBlock &block, const Footprint &base);
    bool addBlock(GuardedLoad &load, std::span<const std::size_t> nearby, bool forced);
    void passDown(const GuardedLoad &load, const BlockStack &stack, const CarriedLoad &carried);
    bool bear(GuardedLoad &load, bool forced);

    const GuardedCargo &m_cargo;
    const GuardSet &m_guards;
    Length m_width;
    std::size_t m_oldBlocks = 0;
    std::size_t m_oldStacks = 0;
    std::size_t m_oldContacts = 0;
    std::vector<std::size_t> m_blocksBelow;
    std::vector<CarriedLoad> m_arriving; ///< by stack; all zero between calls
    std::vector<std::uint32_t> m_queue;  ///< a heap of the stacks with something arriving
    std::vector<std::pair<std::uint32_t, CarriedLoad>> m_changed;
};

} // namespace loadwright::guards
