#include "engine/placement/blocks/block_set.h"

#include <cmath>
#include <unordered_map>

namespace loadwright::blocks {
namespace {

constexpr std::size_t mostSimpleBlocks = 30'000;

/// At most `choices` of the numbers from 1 to `most`: both ends, and between them more of the small than of the large.
std::vector<Coord> someCounts(Coord most, int choices)
{
    std::vector<Coord> counts;
    Coord count = 1;
    for (int left = choices - 1; count <= most; --left) {
        counts.push_back(count);
        if (left == 0)
            break;
        const bool takesAll = most - count <= left;
        const double spread = takesAll ? 0 : count * std::pow(1.0 * most / count, 1.0 / left);
        count = std::max(count + 1, static_cast<Coord>(std::lround(spread)));
    }
    return counts;
}

/// Calls visit(orientation, numbers of rows, columns, layers).
template <class Visit>
void forSimpleBlocks(const FillInstance &instance, int choices, Visit visit)
{
    std::unordered_map<Coord, std::vector<Coord>> known;
    for (OrientationIndex s = 0; s < std::ssize(instance.orientations); ++s) {
        const Orientation &orientation = instance.orientations[s];
        const std::int32_t quantity = instance.types[orientation.type].quantity;
        const auto counts = [&](int axis, std::int32_t pieces) -> const std::vector<Coord> & {
            const auto [entry, isNew] =
                known.try_emplace(std::min(instance.room[axis] / orientation.size[axis], pieces));
            if (isNew)
                entry->second = someCounts(entry->first, choices);
            return entry->second;
        };
        for (const Coord layers : counts(up, std::min(quantity, instance.guards.mostLayers(s)))) {
            for (const Coord columns : counts(across, quantity / layers))
                visit(s, counts(along, quantity / layers / columns), columns, layers);
        }
    }
}

} // namespace

BlockSet::BlockSet(const FillInstance &instance)
    : m_instance(instance)
{
    int choices = 2;
    std::size_t total = 0;
    for (const int more : {3, 4, 6, 9, 14, 24, 48}) {
        std::size_t count = 0;
        forSimpleBlocks(instance, more,
                        [&](OrientationIndex, const std::vector<Coord> &rows, Coord, Coord) { count += rows.size(); });
        if (count > mostSimpleBlocks || count == total)
            break;
        choices = more;
        total = count;
    }
    m_blocks.reserve(total);
    m_needs.reserve(total);
    forSimpleBlocks(
        instance, choices,
        [&](OrientationIndex orientation, const std::vector<Coord> &rowCounts, Coord columns, Coord layers) {
            for (const Coord rows : rowCounts)
                addSimple(orientation, {rows, columns, layers});
        });
}

void BlockSet::addSimple(OrientationIndex s, const Size &count)
{
    const Orientation &orientation = m_instance.orientations[s];
    const BoxType &type = m_instance.types[orientation.type];
    Block block;
    for (int axis = 0; axis < 3; ++axis) {
        block.size[axis] = orientation.size[axis] * count[axis];
        block.centre[axis] = static_cast<float>(orientation.extent[allAxes[axis]].toDouble() * count[axis] / 2);
    }
    block.top = {block.size[along], block.size[across]};
    block.pieces = count[along] * count[across] * count[up];
    block.volume = volumeOf(block.size);
    block.profit = type.profit * block.pieces;
    block.kg = type.kg * block.pieces;
    block.signature = type.signature * block.pieces;
    block.firstNeed = static_cast<std::uint32_t>(m_needs.size());
    block.needCount = 1;
    block.orientation = s;
    m_needs.push_back({orientation.type, block.pieces});
    m_blocks.push_back(block);
}

void BlockSet::appendSimpleBlocks(const Placement &placement, std::vector<SimpleBlock> &simpleBlocks) const
{
    const Block &block = m_blocks[placement.block];
    if (block.first == noBlock) {
        const Size &piece = m_instance.orientations[block.orientation].size;
        const Size count{block.size[0] / piece[0], block.size[1] / piece[1], block.size[2] / piece[2]};
        simpleBlocks.push_back({block.orientation, count, placement.box});
        return;
    }
    const auto corner = static_cast<Corner>(placement.corner & ~(1U << up)); // never upside down
    const auto opposite = static_cast<Corner>(corner ^ (1U << block.axis));
    appendSimpleBlocks({block.first, corner, placement.box.inCorner(corner, m_blocks[block.first].size)}, simpleBlocks);
    appendSimpleBlocks({block.second, corner, placement.box.inCorner(opposite, m_blocks[block.second].size)},
                       simpleBlocks);
}

} // namespace loadwright::blocks
