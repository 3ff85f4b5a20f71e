// Builds a load wall by wall from the front (after George and Robinson 1980). A wall is as deep as the batch that
// starts it. Within it, pieces go on the lowest part of the skyline that bears them, fully supported.
#pragma once

#include "engine/finish/walls/batch.h"
#include "engine/guards/core/load_guard.h"
#include "engine/model/plan.h"

namespace loadwright::walls {

struct WallLayout {
    std::vector<SimpleBlock> stacks; ///< each is one piece wide, and comes after those that it stands on
    std::vector<std::size_t> starts; ///< in `stacks`: of each wall, and then their end
    std::int64_t length = 0;         ///< may be more than the compartment has
    std::int64_t work = 0;           ///< in the steps of a WorkLimit

    [[nodiscard]] std::size_t wallCount() const { return starts.size() - 1; }
    [[nodiscard]] std::span<const SimpleBlock> wall(std::size_t index) const
    {
        return std::span(stacks).subspan(starts[index], starts[index + 1] - starts[index]);
    }
};

class WallBuilder {
public:
    /// `fixed` names the compartment, and holds the pieces to be built around. Nothing goes on top of them.
    WallBuilder(const Problem &problem, Load fixed, std::span<const PackageIndex> packages);
    WallBuilder(const WallBuilder &) = delete;
    WallBuilder &operator=(const WallBuilder &) = delete;

    /// Each of the batches' packages must fit the compartment. The result lasts until the next call.
    const WallLayout &build(const BatchSequence &batches);
    /// The latest layout with the fixed pieces, moved so far toward the door.
    [[nodiscard]] Load load(Coord shift) const;

    [[nodiscard]] const guards::GuardedCargo &cargo() const { return m_cargo; }
    [[nodiscard]] const Load &fixed() const { return m_fixed; }
    [[nodiscard]] std::span<const Cuboid> fixedBoxes() const { return m_fixedBoxes; }
    [[nodiscard]] const guards::Size &room() const { return m_room; }

private:
    /// A stretch of floor or of level tops, across the open wall.
    struct SkylineSegment {
        Coord low = 0;
        Coord high = 0;
        Coord z = 0;
        Coord depth = 0;
        double lightestKg = guards::noLimit; ///< of the pieces under it
        int closedUntil = 0;                 ///< the last attempt that may not use it
    };
    /// Neighbouring segments at one height.
    struct Shelf {
        std::size_t first = 0;
        std::size_t end = 0;
        SkylineSegment whole{};
    };

    [[nodiscard]] OrientationIndex orientationOf(const Batch &batch) const;
    Coord openWall(Coord x, Coord depth);
    void fillWall(const BatchSequence &batches, std::size_t first);
    bool place(const Batch &batch, std::int32_t &left);
    [[nodiscard]] std::optional<Shelf> lowestShelf(OrientationIndex orientation, Coord top) const;
    std::int32_t fillShelf(const Shelf &shelf, OrientationIndex orientation, const Batch &batch, std::int32_t left);
    bool bears(const SimpleBlock &block);
    void addStacks(const Shelf &shelf, const SimpleBlock &block, std::int32_t pieces);
    void spread(std::span<SimpleBlock> wall, bool isCentred);
    void level(std::span<SimpleBlock> wall, bool mayMirror, bool isMirrored);

    Load m_fixed;
    std::vector<Cuboid> m_fixedBoxes;
    guards::Size m_room;
    guards::GuardedCargo m_cargo;
    guards::GuardSet m_guards;
    std::optional<guards::LoadGuard> m_guard;
    std::vector<OrientationIndex> m_firstOrientation; ///< by row
    std::vector<OrientationIndex> m_admitted;         ///< by orientation: itself, or else one that passes the door
    std::vector<OrientationIndex> m_turned;           ///< by orientation: after a quarter turn, or else itself

    WallLayout m_layout;
    std::vector<std::int32_t> m_left; ///< by batch
    std::vector<SkylineSegment> m_skyline;
    std::vector<SkylineSegment> m_tops;
    std::vector<Coord> m_joints;
    guards::GuardedLoad m_guarded; ///< the open wall, as far as the guards have been told of it
    int m_attempt = 0;
    double m_sideMoment = 0; ///< about the middle line
};

} // namespace loadwright::walls
