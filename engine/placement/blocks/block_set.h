// The blocks that loads are built from (Fanslau and Bortfeldt 2010). A simple block is a grid of one orientation; a
// composite block joins two blocks along an axis and nearly fills the cuboid around them.
#pragma once

#include "engine/placement/blocks/fill_instance.h"

#include <unordered_set>

namespace loadwright::blocks {

using BlockIndex = std::int32_t;
inline constexpr BlockIndex noBlock = -1;

struct Need {
    BoxTypeIndex type = 0;
    std::int32_t pieces = 0;
};

struct Block {
    Size size{};
    std::array<Coord, 2> top{}; ///< length and width of the part of its top that is solid, from its low corner
    std::int32_t pieces = 0;
    double volume = 0; ///< of the pieces
    double profit = 0;
    double kg = 0;
    std::array<float, 3> centre{}; ///< of gravity, in mm from its low corner
    std::uint64_t signature = 0;
    std::uint32_t firstNeed = 0;
    std::uint32_t needCount = 0;
    OrientationIndex orientation = 0; ///< of a simple block; of some piece of a composite one
    BlockIndex first = noBlock;       ///< of a composite block: the part at its low corner
    BlockIndex second = noBlock;      ///< the part that follows along `axis`
    int axis = along;
};

/// A block in the compartment. It is mirrored so that its low corner lies in the given corner of its box.
struct Placement {
    BlockIndex block = noBlock;
    Corner corner = 0;
    Cuboid box{};
};

class BlockSet {
public:
    /// The simple blocks. Where there would be too many, the numbers of rows, columns and layers are thinned out.
    explicit BlockSet(const FillInstance &instance);

    /// Adds composite blocks, the fullest first. When `supported`, every piece in them has all of its base supported.
    void addComposites(bool supported, const Budget &budget);

    [[nodiscard]] const std::vector<Block> &all() const { return m_blocks; }
    [[nodiscard]] const Block &operator[](BlockIndex block) const { return m_blocks[block]; }
    /// Sorted by type.
    [[nodiscard]] std::span<const Need> needsOf(const Block &block) const
    {
        return {m_needs.data() + block.firstNeed, block.needCount};
    }
    /// Appends the simple blocks of a placed block, each after those under it.
    void appendSimpleBlocks(const Placement &placement, std::vector<SimpleBlock> &simpleBlocks) const;

private:
    struct Joint;

    void addSimple(OrientationIndex orientation, const Size &count);
    void findJoints(int axis, std::size_t firstNew, bool supported, std::vector<Joint> &joints) const;
    void addComposite(const Joint &joint);
    [[nodiscard]] bool goTogether(const Block &a, const Block &b) const;
    void appendNeeds(const Block &a, const Block &b);

    const FillInstance &m_instance;
    std::vector<Block> m_blocks;
    std::vector<Need> m_needs;
    std::unordered_set<std::uint64_t> m_known; ///< the size and contents of each block, while composites are added
};

} // namespace loadwright::blocks
