#include "engine/placement/blocks/block_set.h"

#include <cmath>

namespace loadwright::blocks {
namespace {

constexpr std::size_t mostSimpleBlocks = 30'000;

/// At most `choices` of the numbers from 1 to `most`: both ends, and between them more of the small than of the large.
template <class Visit>
void forCounts(Coord most, int choices, Visit visit)
{
    Coord count = 1;
    for (int left = choices - 1; count <= most; --left) {
        visit(count);
        if (left == 0)
            return;
        if (most - count <= left)
            ++count;
        else
            count =
                std::max(count + 1, static_cast<Coord>(std::lround(count * std::pow(1.0 * most / count, 1.0 / left))));
    }
}

template <class Visit>
void forGrids(const Cargo &cargo, int choices, Visit visit)
{
    for (ShapeIndex s = 0; s < std::ssize(cargo.shapes); ++s) {
        const Shape &shape = cargo.shapes[s];
        const std::int32_t quantity = cargo.kinds[shape.kind].quantity;
        const auto most = [&](int axis, std::int32_t pieces) {
            return std::min(cargo.room[axis] / shape.size[axis], pieces);
        };
        forCounts(most(up, std::min(quantity, shape.mostHigh)), choices, [&](Coord layers) {
            forCounts(most(across, quantity / layers), choices, [&](Coord columns) {
                forCounts(most(along, quantity / layers / columns), choices,
                          [&](Coord rows) { visit(s, Size{rows, columns, layers}); });
            });
        });
    }
}

} // namespace

BlockSet::BlockSet(const Cargo &cargo)
    : m_cargo(cargo)
{
    int choices = 2;
    std::size_t total = 0;
    for (const int more : {3, 4, 6, 9, 14, 24, 48}) {
        std::size_t count = 0;
        forGrids(cargo, more, [&](ShapeIndex, const Size &) { ++count; });
        if (count > mostSimpleBlocks || count == total)
            break;
        choices = more;
        total = count;
    }
    m_blocks.reserve(total);
    forGrids(cargo, choices, [&](ShapeIndex shape, const Size &count) { addSimple(shape, count); });
}

void BlockSet::addSimple(ShapeIndex s, const Size &count)
{
    const Shape &shape = m_cargo.shapes[s];
    const Kind &kind = m_cargo.kinds[shape.kind];
    Block block;
    for (int axis = 0; axis < 3; ++axis) {
        block.size[axis] = shape.size[axis] * count[axis];
        block.centre[axis] = static_cast<float>(shape.extent[allAxes[axis]].toDouble() * count[axis] / 2);
    }
    block.top = {block.size[along], block.size[across]};
    block.pieces = count[along] * count[across] * count[up];
    block.volume = volumeOf(block.size);
    block.worth = kind.worth * block.pieces;
    block.kg = kind.kg * block.pieces;
    block.signature = kind.signature * block.pieces;
    block.firstNeed = static_cast<std::uint32_t>(m_needs.size());
    block.needCount = 1;
    block.shape = s;
    m_needs.push_back({shape.kind, block.pieces});
    m_blocks.push_back(block);
}

void BlockSet::appendGrids(const Placement &placement, std::vector<Grid> &grids) const
{
    const Block &block = m_blocks[placement.block];
    if (block.first == noBlock) {
        const Size &piece = m_cargo.shapes[block.shape].size;
        const Size count{block.size[0] / piece[0], block.size[1] / piece[1], block.size[2] / piece[2]};
        grids.push_back({block.shape, count, placement.box});
        return;
    }
    const auto corner = static_cast<Corner>(placement.corner & ~(1U << up)); // never upside down
    const auto opposite = static_cast<Corner>(corner ^ (1U << block.axis));
    appendGrids({block.first, corner, placement.box.inCorner(corner, m_blocks[block.first].size)}, grids);
    appendGrids({block.second, corner, placement.box.inCorner(opposite, m_blocks[block.second].size)}, grids);
}

} // namespace loadwright::blocks
