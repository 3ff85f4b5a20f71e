// Builds a load wall by wall from the front (after George and Robinson 1980). A wall is as deep as the batch that
// starts it. Within it, pieces go on the lowest part of the skyline that bears them, fully supported.
#pragma once

#include "engine/finish/walls/batch.h"
#include "engine/guards/core/load_guard.h"
#include "engine/model/plan.h"

#include <utility>

namespace loadwright::walls {

struct BuiltWall {
    std::size_t first = 0; ///< in WallLayout::stacks
    std::size_t count = 0;
    std::uint64_t id = 0;  ///< from 2; walls with the same one differ only in x
    double sideMoment = 0; ///< about the middle line
    bool mayMirror = true;
    bool isMirrored = false; ///< see Batch
};

struct WallLayout {
    std::vector<SimpleBlock> stacks; ///< each is one piece wide, and comes after those that it stands on
    std::vector<BuiltWall> walls;
    std::vector<std::size_t> loners; ///< batches that may join, but of which and after which none did
    std::int64_t length = 0;         ///< may be more than the compartment has
    Count topHeavy = 0;              ///< stacks that stand over much lighter pieces

    void clear();
    [[nodiscard]] std::span<const SimpleBlock> stacksOf(const BuiltWall &wall) const
    {
        return std::span(stacks).subspan(wall.first, wall.count);
    }
};

class WallBuilder {
public:
    /// `fixed` names the compartment, and holds the pieces to be built around. Nothing goes on top of them. No piece is
    /// too heavy for one under it by more than `mostOverweightKg`.
    WallBuilder(const Problem &problem, Load fixed, std::span<const PackageIndex> packages, double mostOverweightKg);
    WallBuilder(const WallBuilder &) = delete;
    WallBuilder &operator=(const WallBuilder &) = delete;

    /// Each of the batches' packages must fit the compartment. The result lasts until the next call.
    const WallLayout &build(const BatchSequence &batches);
    /// The latest layout with the fixed pieces, moved so far toward the door.
    [[nodiscard]] Load load(Coord shift) const;

    /// Since the last call, in the steps of a WorkLimit.
    [[nodiscard]] std::int64_t takeWork() { return std::exchange(m_work, 0); }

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

    /// A batch that joins none, with those that join it. Its walls are the same wherever it stands in a sequence.
    struct BuiltSection {
        BatchSequence batches;
        WallLayout layout; ///< from x = 0
    };

    const WallLayout &section(std::span<const Batch> batches, Coord start);
    void buildSection(std::span<const Batch> batches, Coord start);
    void append(const WallLayout &section, std::size_t firstBatch);
    [[nodiscard]] OrientationIndex orientationOf(const Batch &batch) const;
    Coord openWall(Coord x, Coord depth);
    std::size_t fillWall(std::span<const Batch> batches, std::size_t first);
    bool place(const Batch &batch, std::int32_t &left);
    [[nodiscard]] std::optional<Shelf> lowestShelf(OrientationIndex orientation, Coord top) const;
    std::int32_t fillShelf(const Shelf &shelf, OrientationIndex orientation, const Batch &batch, std::int32_t left);
    bool bears(const SimpleBlock &block);
    void addStacks(const Shelf &shelf, const SimpleBlock &block, std::int32_t pieces);
    void spread(std::span<SimpleBlock> wall, bool isCentred);

    Load m_fixed;
    double m_mostOverweightKg;
    std::vector<Cuboid> m_fixedBoxes;
    guards::Size m_room;
    guards::GuardedCargo m_cargo;
    guards::GuardSet m_guards;
    std::optional<guards::LoadGuard> m_guard;
    std::vector<OrientationIndex> m_firstOrientation; ///< by row
    std::vector<OrientationIndex> m_admitted;         ///< by orientation: itself, or else one that passes the door
    std::vector<OrientationIndex> m_turned;           ///< by orientation: after a quarter turn, or else itself

    WallLayout m_layout;
    double m_sideMoment = 0;
    std::vector<BuiltSection> m_sections; ///< by a hash of their batches
    std::uint64_t m_lastId = 0;
    std::int64_t m_work = 0;

    WallLayout m_section;
    std::size_t m_wallStart = 0;      ///< in its stacks
    std::vector<std::int32_t> m_left; ///< by batch
    std::vector<SkylineSegment> m_skyline;
    std::vector<SkylineSegment> m_tops;
    std::vector<Coord> m_joints;
    guards::GuardedLoad m_guarded; ///< the open wall, as far as the guards have been told of it
    int m_attempt = 0;
};

} // namespace loadwright::walls
