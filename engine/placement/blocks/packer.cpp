#include "engine/placement/blocks/packer.h"

#include "engine/search/random.h"

namespace loadwright::blocks {

Packer::Packer(const Cargo &cargo, const Palette &palette, const Style &style)
    : m_cargo(cargo)
    , m_palette(palette)
    , m_blocks(palette.blocks())
    , m_style(style)
    , m_cutter(cargo, palette.sieve(), style, palette.tiers().size() > 1)
    , m_surroundings(style.room, cargo.flatAxis, style.footing != Footing::Free)
    , m_rules(cargo, palette.blocks(), style.footing)
    , m_largestUse(cargo.capacities.size())
{
    for (const Kind &kind : cargo.kinds) {
        for (std::size_t m = 0; m < kind.uses.size(); ++m)
            m_largestUse[m] = std::max(m_largestUse[m], kind.uses[m]);
    }
    const double share = std::min(0.5, 1 - cargo.problem.support().toDouble());
    for (const Shape &shape : cargo.shapes) {
        for (const int axis : {along, across})
            m_overhang[axis] = std::max(m_overhang[axis], static_cast<Coord>(share * shape.size[axis] + 1e-6));
    }
}

Packing Packer::start(const std::vector<std::int32_t> &quantities)
{
    Packing packing;
    packing.left = quantities;
    for (const std::int32_t pieces : quantities)
        packing.piecesWanted += pieces;
    packing.usable.resize(m_palette.words());
    packing.spare = m_cargo.capacities;
    packing.structure = m_rules.fixedStructure();
    packing.shapes = m_palette.sieve().shapesOf(quantities);
    m_cutter.setShapes(packing.shapes);
    packing.spaces = m_cutter.emptyRoom();
    for (const Grid &grid : m_cargo.fixed) {
        packing.boxes.push_back(grid.box);
        m_cutter.occupy(packing.spaces, grid.box);
    }
    for (const Grid &grid : m_cargo.fixed) {
        if (m_style.footing != Footing::Free && !m_cargo.kindOf(grid.shape).isFragile())
            m_cutter.addPlatform(packing.spaces, grid.box, packing.boxes);
    }
    if (hasClosedTier(packing))
        openTier(packing);
    return packing;
}

bool Packer::hasClosedTier(const Packing &packing) const { return packing.tiersOpen < m_palette.tiers().size(); }

void Packer::openTier(Packing &packing)
{
    for (const std::uint32_t entry : m_palette.tiers()[packing.tiersOpen++])
        packing.usable[entry / wordBits] |= bitOf(entry);
    for (KindIndex kind = 0; kind < std::ssize(packing.left); ++kind)
        m_palette.restrict(packing.usable, kind, packing.left[kind]);
    m_cutter.setShapes(packing.shapes);
    m_cutter.reopen(packing.spaces);
    ++packing.arrangement;
}

std::span<const Move> Packer::bestMoves(Packing &packing, std::size_t most)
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
        if (m_style.footing == Footing::Overhang && space.low[up] > 0)
            space = withOverhang(packing, space, corner);
        if (m_palette.sieve().anyFits(packing.shapes, space.size()))
            rankBlocks(packing, space, corner, most);
        if (m_moves.empty())
            m_cutter.setAside(packing.spaces, *nearest);
    }
    return m_moves;
}

/// Widens a space away from its corner, as far as a piece could overhang and nothing is in the way.
Cuboid Packer::withOverhang(const Packing &packing, const Cuboid &platform, Corner corner) const
{
    Cuboid space = platform;
    for (const int axis : {across, along}) {
        const Coord reach = std::min(m_overhang[axis], platform.size()[axis]);
        if (isHigh(corner, axis))
            space.low[axis] = std::max(space.low[axis] - reach, 0);
        else
            space.high[axis] = std::min(space.high[axis] + reach, m_style.room[axis]);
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

bool Packer::isInStock(const Packing &packing, const Block &block) const
{
    const std::span<const Need> needs = m_blocks.needsOf(block);
    if (std::ranges::any_of(needs, [&](const Need &need) { return need.pieces > packing.left[need.kind]; }))
        return false;
    for (std::size_t m = 0; m < packing.spare.size(); ++m) {
        Amount use;
        for (const Need &need : needs)
            use += m_cargo.kinds[need.kind].uses[m] * need.pieces;
        if (use > packing.spare[m])
            return false;
    }
    return true;
}

void Packer::setLeft(Packing &packing, KindIndex kind, std::int32_t left) const
{
    packing.left[kind] = left;
    m_palette.restrict(packing.usable, kind, left);
    if (left == 0)
        m_palette.sieve().remove(packing.shapes, kind);
}

void Packer::takeFromStock(Packing &packing, const Block &block) const
{
    const auto withdrawAll = [&](auto isBarred) {
        for (KindIndex kind = 0; kind < std::ssize(packing.left); ++kind) {
            if (packing.left[kind] > 0 && isBarred(m_cargo.kinds[kind]))
                setLeft(packing, kind, 0);
        }
    };
    for (const Need &need : m_blocks.needsOf(block)) {
        const Kind &kind = m_cargo.kinds[need.kind];
        setLeft(packing, need.kind, packing.left[need.kind] - need.pieces);
        for (std::size_t m = 0; m < packing.spare.size(); ++m)
            packing.spare[m] -= kind.uses[m] * need.pieces;
        if (kind.separation != Separation::free && std::ranges::count(packing.classes, kind.separation) == 0) {
            packing.classes.push_back(kind.separation);
            withdrawAll([&](const Kind &other) { return m_cargo.conflict(kind, other); });
        }
    }
    for (std::size_t m = 0; m < packing.spare.size(); ++m) {
        if (packing.spare[m] < m_largestUse[m])
            withdrawAll([&](const Kind &other) { return other.uses[m] > packing.spare[m]; });
    }
    packing.piecesWanted -= block.pieces;
    packing.worth += block.worth;
    packing.contents += block.signature;
}

void Packer::apply(Packing &packing, const Placement &placement)
{
    if (placement.block == noBlock) {
        openTier(packing);
        return;
    }
    const Block &block = m_blocks[placement.block];
    const Cuboid &box = placement.box;
    takeFromStock(packing, block);
    if (m_rules.isNeeded())
        m_rules.add(packing.structure, placement);
    m_cutter.setShapes(packing.shapes);
    m_cutter.occupy(packing.spaces, box);
    if (m_style.footing != Footing::Free && !(block.needCount == 1 && m_cargo.kindOf(block.shape).isFragile())) {
        // Without overhang, only a fixed item can be over a top.
        const std::size_t obstacles = m_style.footing == Footing::Solid ? m_cargo.fixed.size() : packing.boxes.size();
        const Cuboid base = box.inCorner(placement.corner, {block.top[along], block.top[across], block.size[up]});
        m_cutter.addPlatform(packing.spaces, base, std::span(packing.boxes).first(obstacles));
    }
    packing.placements.push_back(placement);
    packing.boxes.push_back(box);
    constexpr std::uint64_t high = std::uint64_t{1} << 32U;
    packing.arrangement += Random(high * placement.block + box.low[along], high * box.low[across] + box.low[up]).next();
}

void Packer::complete(Packing &packing, const Budget &budget, std::size_t leastMoves)
{
    for (std::size_t made = 0; made < leastMoves || made % 16 != 0 || !budget.expired(); ++made) {
        const std::span<const Move> moves = bestMoves(packing, 1);
        if (moves.empty())
            return;
        apply(packing, moves.front().placement);
    }
}

} // namespace loadwright::blocks
