// The steps of the search: which blocks go best into the next free space, and placing one. A block's score is its
// merit, times the share of the space that stays usable, times the fourth power of its contact: the evaluation VCS of
// Araya, Guerrero and Nuñez (2017). Bounds on the score leave few blocks to be looked at in full.
#pragma once

#include "engine/placement/blocks/free_spaces.h"
#include "engine/placement/blocks/ranked_blocks.h"
#include "engine/placement/blocks/rule_keeper.h"
#include "engine/placement/blocks/surroundings.h"

namespace loadwright::blocks {

/// A load in the making. It keeps every rule but balance and axles, and so did each load on the way to it.
struct Packing {
    std::vector<Placement> placements;
    std::vector<Cuboid> boxes; ///< of the fixed items and the placements
    Spaces spaces;
    std::vector<std::int32_t> left; ///< by kind
    PieceSieve::Shapes shapes{};    ///< of the pieces left
    std::vector<Word> usable;       ///< by entry of the palette; a superset
    std::vector<Amount> spare;      ///< by Cargo::capacities
    std::vector<Separation::Class> classes;
    Structure structure;
    std::size_t tiersOpen = 0;
    std::int64_t piecesWanted = 0; ///< of those it began with
    double worth = 0;
    std::uint64_t contents = 0;    ///< the same for the same pieces
    std::uint64_t arrangement = 0; ///< the same for the same placements, in any order
};

/// Places a block; with no block, opens the next tier although the present one still has blocks that fit.
struct Move {
    Placement placement{};
    float score = 0;
};

/// Holds scratch memory, so each thread needs its own.
class Packer {
public:
    Packer(const Cargo &cargo, const Palette &palette, const Style &style);

    /// The compartment with only its fixed items, and so many pieces of each kind to load.
    [[nodiscard]] Packing start(const std::vector<std::int32_t> &quantities);
    /// The best moves in the nearest space that takes any block, best first. None when the load is finished.
    /// They last until the next call.
    std::span<const Move> bestMoves(Packing &packing, std::size_t most);
    [[nodiscard]] bool hasClosedTier(const Packing &packing) const;
    void apply(Packing &packing, const Placement &placement);
    /// Makes the best move until none is left, or until the budget has expired and so many moves have been made.
    void complete(Packing &packing, const Budget &budget, std::size_t leastMoves = 32);

private:
    void openTier(Packing &packing);
    [[nodiscard]] Cuboid withOverhang(const Packing &packing, const Cuboid &platform, Corner corner) const;
    void rankBlocks(Packing &packing, const Cuboid &space, Corner corner, std::size_t most);
    [[nodiscard]] bool isInStock(const Packing &packing, const Block &block) const;
    void takeFromStock(Packing &packing, const Block &block) const;
    void setLeft(Packing &packing, KindIndex kind, std::int32_t left) const;

    const Cargo &m_cargo;
    const Palette &m_palette;
    const BlockSet &m_blocks;
    const Style &m_style;
    SpaceCutter m_cutter;
    Surroundings m_surroundings;
    RuleKeeper m_rules;
    std::vector<Amount> m_largestUse; ///< of one piece, by Cargo::capacities
    Size m_overhang{};                ///< the furthest that any piece could reach past its support
    std::vector<Move> m_moves;
};

} // namespace loadwright::blocks
