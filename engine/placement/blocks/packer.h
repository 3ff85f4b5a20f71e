// The steps of the search: which blocks go best into the next free space, and placing one. A block's score is its
// merit, times the share of the space that stays usable, times the fourth power of its contact: the evaluation VCS of
// Araya, Guerrero and Nuñez (2017). Bounds on the score leave few blocks to be looked at in full.
#pragma once

#include "engine/guards/core/load_guard.h"
#include "engine/placement/blocks/free_spaces.h"
#include "engine/placement/blocks/ranked_blocks.h"
#include "engine/placement/blocks/surroundings.h"
#include "engine/search/conflict_set.h"

namespace loadwright::blocks {

/// A load in the making. It keeps every rule but balance and axles, and so did each load on the way to it.
struct PackingState {
    std::vector<Placement> placements;
    std::vector<Cuboid> boxes; ///< of the fixed items and the placements
    Spaces spaces;
    std::vector<std::int32_t> left;         ///< by type
    FitFilter::Orientations orientations{}; ///< of the pieces left
    std::vector<Word> usable;               ///< by entry of the ranking; a superset
    std::vector<Amount> spare;              ///< by FillInstance::capacities
    std::optional<ConflictSet> conflicts;   ///< from the first piece that has any
    GuardedLoad guarded;
    std::size_t tiersOpen = 0;
    std::int64_t piecesWanted = 0; ///< of those it began with
    double profit = 0;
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
    Packer(const FillInstance &instance, const RankedBlocks &ranked, const BuildStrategy &strategy);

    /// The compartment with only its fixed items, and so many pieces of each type to load.
    [[nodiscard]] PackingState start(const std::vector<std::int32_t> &quantities);
    /// The best moves in the nearest space that takes any block, best first. None when the load is finished.
    /// They last until the next call.
    std::span<const Move> bestMoves(PackingState &packing, std::size_t most);
    [[nodiscard]] bool hasClosedTier(const PackingState &packing) const;
    void apply(PackingState &packing, const Placement &placement);
    /// Makes the best move until none is left, or until the budget has expired and so many moves have been made.
    void complete(PackingState &packing, const Budget &budget, std::size_t leastMoves = 32);

private:
    void openTier(PackingState &packing);
    [[nodiscard]] Cuboid withOverhang(const PackingState &packing, const Cuboid &platform, Corner corner) const;
    void rankBlocks(PackingState &packing, const Cuboid &space, Corner corner, std::size_t most);
    [[nodiscard]] bool isAvailable(const PackingState &packing, const Block &block) const;
    [[nodiscard]] std::size_t append(PackingState &packing, const Placement &placement) const;
    void takePieces(PackingState &packing, const Block &block) const;
    void setLeft(PackingState &packing, BoxTypeIndex type, std::int32_t left) const;

    const FillInstance &m_instance;
    const RankedBlocks &m_ranked;
    const BlockSet &m_blocks;
    const BuildStrategy &m_strategy;
    SpaceCutter m_cutter;
    Surroundings m_surroundings;
    LoadGuard m_guard;
    std::vector<Amount> m_largestUse; ///< of one piece, by FillInstance::capacities
    Size m_overhang{};                ///< the furthest that any piece could reach past its support
    std::vector<Move> m_moves;
};

} // namespace loadwright::blocks
