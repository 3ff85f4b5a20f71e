// How much of a block's surface would lie against walls and other blocks in one corner of one space. A face counts
// as covered by whatever is within a small share of the block's size (Araya, Guerrero and Nuñez 2017).
#pragma once

#include "engine/guards/core/cuboid.h"

#include <span>
#include <vector>

namespace loadwright::blocks {

using namespace guards;

class Surroundings {
public:
    /// The flat axis, if any, has no faces. When building on tops, the edge of one is nearly as good as a wall.
    Surroundings(const Size &room, int flatAxis, bool buildsOnTops);

    /// Turns to another space. Its neighbours are looked up only once contact() needs them.
    void moveTo(const Cuboid &space, Corner corner, std::span<const Cuboid> placed);
    /// A block shorter than this along an axis is too far from the other side of the space to touch it.
    [[nodiscard]] const Size &snugSize() const { return m_snug; }

    /// At least contact(), and much cheaper.
    [[nodiscard]] float mostContact(const Size &size) const
    {
        const std::array<float, 3> faces = facesOf(size);
        float farSides = 0;
        for (int axis = 0; axis < 3; ++axis)
            farSides += faces[axis] * static_cast<float>(size[axis] >= m_snug[axis]);
        return 0.5F + 0.5F * farSides / (faces[0] + faces[1] + faces[2]);
    }
    /// 0 to 1.
    [[nodiscard]] float contact(const Size &size);

private:
    /// A neighbour's face, measured from the corner along the two other axes.
    struct Patch {
        float leastLength; ///< of a block that reaches it
        float uLow, uHigh, vLow, vHigh;
    };

    [[nodiscard]] std::array<float, 3> facesOf(const Size &size) const
    {
        const auto x = static_cast<float>(size[0]);
        const auto y = static_cast<float>(size[1]);
        const auto z = static_cast<float>(size[2]);
        return {m_counts[0] * y * z, m_counts[1] * z * x, m_counts[2] * x * y};
    }
    void survey();
    void addPatch(int axis, bool atHighEnd, Coord gap, const Cuboid &neighbour);

    Size m_room;
    std::array<float, 3> m_counts{1, 1, 1};
    std::array<float, 3> m_leastCover{}; ///< of a face at the side of the space, by axis
    Cuboid m_space;
    Corner m_corner = 0;
    std::span<const Cuboid> m_placed;
    Size m_snug{};
    bool m_surveyed = false;
    std::array<std::vector<Patch>, 6> m_patches; ///< by axis: the near side, then the far side
};

} // namespace loadwright::blocks
