#include "engine/placement/blocks/packer.h"

#include "engine/search/random.h"

#include <cassert>

namespace loadwright::blocks {

Packer::Packer(const FillInstance &instance, const RankedBlocks &ranked, const BuildStrategy &strategy)
    : m_instance(instance)
    , m_ranked(ranked)
    , m_blocks(ranked.blocks())
    , m_strategy(strategy)
    , m_cutter(instance, ranked.fitFilter(), strategy, ranked.tiers().size() > 1)
    , m_surroundings(strategy.room, instance.flatAxis, strategy.footing != Footing::Free)
    , m_guard(instance, instance.guards, strategy.footing == Footing::Overhang)
    , m_largestUse(instance.capacities.size())
{
    for (const BoxType &type : instance.types) {
        for (std::size_t m = 0; m < type.uses.size(); ++m)
            m_largestUse[m] = std::max(m_largestUse[m], type.uses[m]);
    }
    const double share = std::min(0.5, 1 - instance.problem.support().toDouble());
    for (const Orientation &orientation : instance.orientations) {
        for (const int axis : {along, across})
            m_overhang[axis] = std::max(m_overhang[axis], static_cast<Coord>(share * orientation.size[axis] + 1e-6));
    }
}

PackingState Packer::start(const std::vector<std::int32_t> &quantities)
{
    PackingState packing;
    packing.left = quantities;
    for (const std::int32_t pieces : quantities)
        packing.piecesWanted += pieces;
    packing.usable.resize(m_ranked.words());
    packing.spare = m_instance.capacities;
    packing.guarded = m_guard.start();
    packing.orientations = m_ranked.fitFilter().orientationsOf(quantities);
    m_cutter.setOrientations(packing.orientations);
    packing.spaces = m_cutter.emptyRoom();
    for (const SimpleBlock &simple : m_instance.fixed) {
        packing.boxes.push_back(simple.box);
        m_cutter.occupy(packing.spaces, simple.box);
    }
    for (const SimpleBlock &simple : m_instance.fixed) {
        if (m_strategy.footing != Footing::Free && !m_instance.typeOf(simple.orientation).isFragile())
            m_cutter.addPlatform(packing.spaces, simple.box, packing.boxes);
    }
    if (hasClosedTier(packing))
        openTier(packing);
    return packing;
}

bool Packer::hasClosedTier(const PackingState &packing) const { return packing.tiersOpen < m_ranked.tiers().size(); }

void Packer::openTier(PackingState &packing)
{
    for (const std::uint32_t entry : m_ranked.tiers()[packing.tiersOpen++])
        packing.usable[entry / wordBits] |= bitOf(entry);
    for (BoxTypeIndex type = 0; type < std::ssize(packing.left); ++type)
        m_ranked.restrict(packing.usable, type, packing.left[type]);
    m_cutter.setOrientations(packing.orientations);
    m_cutter.reopen(packing.spaces);
    ++packing.arrangement;
}

std::span<const Move> Packer::bestMoves(PackingState &packing, std::size_t most)
{
    m_moves.clear();
    while (m_moves.empty() && packing.piecesWanted > 0) {
        const std::optional<std::size_t> nearest = SpaceCutter::nearest(packing.spaces);
        if (!nearest) {
            if (!hasClosedTier(packing))
                break;
            openTier(packing);
            continue;
        }
        Cuboid space = packing.spaces[*nearest].box;
        const Corner corner = m_cutter.anchorOf(space);
        if (m_strategy.footing == Footing::Overhang && space.low[up] > 0)
            space = withOverhang(packing, space, corner);
        if (m_ranked.fitFilter().anyFits(packing.orientations, space.size()))
            rankBlocks(packing, space, corner, most);
        if (m_moves.empty())
            m_cutter.setAside(packing.spaces, *nearest);
    }
    return m_moves;
}

/// Widens a space away from its corner, as far as a piece could overhang and nothing is in the way.
Cuboid Packer::withOverhang(const PackingState &packing, const Cuboid &platform, Corner corner) const
{
    Cuboid space = platform;
    for (const int axis : {across, along}) {
        const Coord reach = std::min(m_overhang[axis], platform.size()[axis]);
        if (isHigh(corner, axis))
            space.low[axis] = std::max(space.low[axis] - reach, 0);
        else
            space.high[axis] = std::min(space.high[axis] + reach, m_strategy.room[axis]);
        for (const Cuboid &box : packing.boxes) {
            if (!box.overlaps(space))
                continue;
            if (isHigh(corner, axis))
                space.low[axis] = box.high[axis];
            else
                space.high[axis] = box.low[axis];
        }
    }
    return space;
}

bool Packer::isAvailable(const PackingState &packing, const Block &block) const
{
    const std::span<const Need> needs = m_blocks.needsOf(block);
    if (std::ranges::any_of(needs, [&](const Need &need) { return need.pieces > packing.left[need.type]; }))
        return false;
    for (std::size_t m = 0; m < packing.spare.size(); ++m) {
        Amount use;
        for (const Need &need : needs)
            use += m_instance.types[need.type].uses[m] * need.pieces;
        if (use > packing.spare[m])
            return false;
    }
    return true;
}

void Packer::setLeft(PackingState &packing, BoxTypeIndex type, std::int32_t left) const
{
    packing.left[type] = left;
    m_ranked.restrict(packing.usable, type, left);
    if (left == 0)
        m_ranked.fitFilter().remove(packing.orientations, type);
}

void Packer::takePieces(PackingState &packing, const Block &block) const
{
    const auto withdrawAll = [&](auto isBarred) {
        for (BoxTypeIndex type = 0; type < std::ssize(packing.left); ++type) {
            if (packing.left[type] > 0 && isBarred(m_instance.types[type]))
                setLeft(packing, type, 0);
        }
    };
    for (const Need &need : m_blocks.needsOf(block)) {
        const BoxType &type = m_instance.types[need.type];
        setLeft(packing, need.type, packing.left[need.type] - need.pieces);
        for (std::size_t m = 0; m < packing.spare.size(); ++m)
            packing.spare[m] -= type.uses[m] * need.pieces;
        if (type.separation == Separation::free)
            continue;
        ConflictSet &conflicts =
            packing.conflicts ? *packing.conflicts : packing.conflicts.emplace(m_instance.problem.separation());
        assert(conflicts.admits(type.separation));
        if (!conflicts.contains(type.separation)) {
            conflicts.add(type.separation);
            withdrawAll([&](const BoxType &other) { return !conflicts.admits(other.separation); });
        }
    }
    for (std::size_t m = 0; m < packing.spare.size(); ++m) {
        if (packing.spare[m] < m_largestUse[m])
            withdrawAll([&](const BoxType &other) { return other.uses[m] > packing.spare[m]; });
    }
    packing.piecesWanted -= block.pieces;
    packing.profit += block.profit;
    packing.contents += block.signature;
}

/// Shows the placement to the guards, and returns the index of its first simple block.
std::size_t Packer::append(PackingState &packing, const Placement &placement) const
{
    const std::size_t first = packing.guarded.blocks.size();
    m_blocks.appendSimpleBlocks(placement, packing.guarded.blocks);
    return first;
}

void Packer::apply(PackingState &packing, const Placement &placement)
{
    if (placement.block == noBlock) {
        openTier(packing);
        return;
    }
    const Block &block = m_blocks[placement.block];
    const Cuboid &box = placement.box;
    assert(isAvailable(packing, block));
    assert(std::ranges::none_of(packing.boxes, [&](const Cuboid &other) { return other.overlaps(box); }));
    takePieces(packing, block);
    if (m_guard.isNeeded())
        m_guard.add(packing.guarded, append(packing, placement), box);
    m_cutter.setOrientations(packing.orientations);
    m_cutter.occupy(packing.spaces, box);
    if (m_strategy.footing != Footing::Free
        && !(block.needCount == 1 && m_instance.typeOf(block.orientation).isFragile())) {
        // Without overhang, only a fixed item can be over a top.
        const std::size_t obstacles =
            m_strategy.footing == Footing::Solid ? m_instance.fixed.size() : packing.boxes.size();
        const Cuboid base = box.inCorner(placement.corner, {block.top[along], block.top[across], block.size[up]});
        m_cutter.addPlatform(packing.spaces, base, std::span(packing.boxes).first(obstacles));
    }
    packing.placements.push_back(placement);
    packing.boxes.push_back(box);
    constexpr std::uint64_t high = std::uint64_t{1} << 32U;
    packing.arrangement += Random(high * placement.block + box.low[along], high * box.low[across] + box.low[up]).next();
}

void Packer::complete(PackingState &packing, const Budget &budget, std::size_t leastMoves)
{
    for (std::size_t made = 0; made < leastMoves || made % 16 != 0 || !budget.expired(); ++made) {
        const std::span<const Move> moves = bestMoves(packing, 1);
        if (moves.empty())
            return;
        apply(packing, moves.front().placement);
    }
}

} // namespace loadwright::blocks
