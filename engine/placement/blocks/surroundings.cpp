#include "engine/placement/blocks/surroundings.h"

#include <algorithm>

namespace loadwright::blocks {
namespace {

/// The widest gap that counts as contact, as a share of the block's length across it.
constexpr float tolerance = 0.04F;
/// The share of a face that counts as covered at the edge of a top.
constexpr float edgeContact = 0.8F;
/// Only so many of the blocks placed last are looked at, so that a step takes no longer as a large load grows.
constexpr std::size_t mostNeighbours = 1500;

} // namespace

Surroundings::Surroundings(const Size &room, int flatAxis, bool buildsOnTops)
    : m_room(room)
{
    if (buildsOnTops)
        m_leastCover = {edgeContact, edgeContact, 0};
    if (flatAxis >= 0)
        m_counts[flatAxis] = 0;
}

void Surroundings::moveTo(const Cuboid &space, Corner corner, std::span<const Cuboid> placed)
{
    m_space = space;
    m_corner = corner;
    m_placed = placed.last(std::min(placed.size(), mostNeighbours));
    m_surveyed = false;
    for (int axis = 0; axis < 3; ++axis)
        m_snug[axis] = 1 + static_cast<Coord>(static_cast<float>(space.high[axis] - space.low[axis]) / (1 + tolerance));
}

void Surroundings::addPatch(int axis, bool atHighEnd, Coord gap, const Cuboid &neighbour)
{
    const auto extent = [&](int other) {
        const Coord low = isHigh(m_corner, other) ? m_space.high[other] - neighbour.high[other]
                                                  : neighbour.low[other] - m_space.low[other];
        const Coord high = low + (neighbour.high[other] - neighbour.low[other]);
        return std::pair(static_cast<float>(std::max(low, 0)), static_cast<float>(high));
    };
    const auto [uLow, uHigh] = extent((axis + 1) % 3);
    const auto [vLow, vHigh] = extent((axis + 2) % 3);
    const bool isFar = atHighEnd != isHigh(m_corner, axis);
    const float leastLength = isFar ? static_cast<float>(m_space.high[axis] - m_space.low[axis] + gap) / (1 + tolerance)
                                    : static_cast<float>(gap) / tolerance;
    m_patches[2 * axis + (isFar ? 1 : 0)].push_back({leastLength, uLow, uHigh, vLow, vHigh});
}

void Surroundings::survey()
{
    m_surveyed = true;
    for (std::vector<Patch> &patches : m_patches)
        patches.clear();
    Cuboid reach = m_space;
    for (int axis = 0; axis < 3; ++axis) {
        const auto margin = static_cast<Coord>(tolerance * static_cast<float>(m_space.high[axis] - m_space.low[axis]));
        reach.low[axis] -= margin;
        reach.high[axis] += margin;
        if (reach.low[axis] <= 0)
            addPatch(axis, false, m_space.low[axis], m_space);
        if (reach.high[axis] >= m_room[axis])
            addPatch(axis, true, m_room[axis] - m_space.high[axis], m_space);
    }
    for (const Cuboid &box : m_placed) {
        if (!box.touches(reach))
            continue;
        const int apartAlong = box.meets(m_space, along) ? 0 : 1;
        const int apartAcross = box.meets(m_space, across) ? 0 : 1;
        const int apartUp = box.meets(m_space, up) ? 0 : 1;
        if (apartAlong + apartAcross + apartUp != 1)
            continue;
        const int axis = apartAcross * across + apartUp * up;
        const Coord beyond = box.low[axis] - m_space.high[axis];
        const Coord gap = std::max(beyond, m_space.low[axis] - box.high[axis]);
        addPatch(axis, beyond >= 0, gap, box);
    }
}

float Surroundings::contact(const Size &size)
{
    if (!m_surveyed)
        survey();
    const std::array<float, 3> faces = facesOf(size);
    float covered = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const auto length = static_cast<float>(size[axis]);
        const auto u = static_cast<float>(size[(axis + 1) % 3]);
        const auto v = static_cast<float>(size[(axis + 2) % 3]);
        for (int side = 0; side < (size[axis] >= m_snug[axis] ? 2 : 1); ++side) {
            float area = 0;
            for (const Patch &patch : m_patches[2 * axis + side]) {
                const float uShared = std::min(u, patch.uHigh) - std::min(u, patch.uLow);
                const float vShared = std::min(v, patch.vHigh) - std::min(v, patch.vLow);
                area += uShared * vShared * static_cast<float>(length >= patch.leastLength);
            }
            covered += std::clamp(area, m_leastCover[axis] * faces[axis], faces[axis]);
        }
    }
    return 0.5F * covered / (faces[0] + faces[1] + faces[2]);
}

} // namespace loadwright::blocks
