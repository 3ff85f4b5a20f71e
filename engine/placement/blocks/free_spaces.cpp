#include "engine/placement/blocks/free_spaces.h"

#include <bit>
#include <cassert>

namespace loadwright::blocks {
namespace {

/// Past this many spaces, those set aside are dropped, so that a step takes no longer as a large load grows.
constexpr std::size_t mostSpacesKept = 1000;

template <class T>
void removeAt(std::vector<T> &values, std::size_t index)
{
    values[index] = values.back();
    values.pop_back();
}

/// The cuboid that runs through two spaces on one level along the axis, if it is longer than both.
std::optional<Cuboid> bridge(const Cuboid &a, const Cuboid &b, int axis)
{
    const int other = 1 - axis;
    if (!a.meets(b, other) || (a.low[axis] <= b.low[axis] && b.high[axis] <= a.high[axis])
        || (b.low[axis] <= a.low[axis] && a.high[axis] <= b.high[axis]))
        return std::nullopt;
    Cuboid both = a;
    both.low[axis] = std::min(a.low[axis], b.low[axis]);
    both.high[axis] = std::max(a.high[axis], b.high[axis]);
    both.low[other] = std::max(a.low[other], b.low[other]);
    both.high[other] = std::min(a.high[other], b.high[other]);
    both.high[up] = std::min(a.high[up], b.high[up]);
    return both;
}

} // namespace

SpaceCutter::SpaceCutter(const FillInstance &instance, const FitFilter &fitFilter, const BuildStrategy &strategy,
                         bool revisits)
    : m_fitFilter(fitFilter)
    , m_strategy(strategy)
    , m_lowestPiece(instance.smallest[up])
    , m_perRoomVolume(1 / volumeOf(strategy.room))
    , m_revisits(revisits)
{}

Spaces SpaceCutter::emptyRoom() const
{
    const Cuboid room{{}, m_strategy.room};
    return {{room, distanceOf(room)}};
}

std::optional<std::size_t> SpaceCutter::nearest(const Spaces &spaces)
{
    std::size_t best = 0;
    double least = noLimit;
    for (std::size_t s = 0; s < spaces.size(); ++s) {
        best = spaces[s].distance < least ? s : best;
        least = std::min(least, spaces[s].distance);
    }
    return least < noLimit ? std::optional(best) : std::nullopt;
}

Corner SpaceCutter::anchorOf(const Cuboid &space) const
{
    unsigned corner = 0;
    for (int axis = 0; axis < 3; ++axis) {
        if (m_strategy.bothEnds[axis] && m_strategy.room[axis] - space.high[axis] < space.low[axis])
            corner |= 1U << axis;
    }
    return static_cast<Corner>(corner);
}

double SpaceCutter::distanceOf(const Cuboid &box) const
{
    double distance = -volumeOf(box.size()) * m_perRoomVolume / 2; // of two as near, the larger
    for (int axis = 0; axis < 3; ++axis) {
        const Coord fromHighEnd = m_strategy.bothEnds[axis] ? m_strategy.room[axis] - box.high[axis] : longestSide;
        distance += m_strategy.pull[axis] * std::min(box.low[axis], fromHighEnd);
    }
    return distance;
}

bool SpaceCutter::takesAnyPiece(const Cuboid &box) const
{
    Size size = box.size();
    if (m_strategy.footing == Footing::Overhang && box.low[up] > 0) {
        for (const int axis : {along, across})
            size[axis] = std::min(2 * size[axis], m_strategy.room[axis]);
    }
    return m_fitFilter.anyFits(m_orientations, size);
}

/// A part of a top that takes no piece may yet be merged with a top beside it.
bool SpaceCutter::mayGrow(const Cuboid &box) const
{
    return m_strategy.footing != Footing::Free && box.low[up] > 0 && box.high[up] - box.low[up] >= m_lowestPiece;
}

void SpaceCutter::setAside(Spaces &spaces, std::size_t space) const
{
    if (m_revisits || mayGrow(spaces[space].box))
        spaces[space].distance = noLimit;
    else
        removeAt(spaces, space);
    if (spaces.size() > mostSpacesKept && !m_revisits)
        std::erase_if(spaces, [](const Space &other) { return other.distance == noLimit; });
}

void SpaceCutter::reopen(Spaces &spaces) const
{
    for (Space &space : spaces)
        space.distance = takesAnyPiece(space.box) ? distanceOf(space.box) : noLimit;
}

void SpaceCutter::split(const Cuboid &space, const Cuboid &box)
{
    const auto keep = [&](int face, const Cuboid &part) {
        if (mayGrow(part) || takesAnyPiece(part))
            m_parts[face].push_back(part);
    };
    for (int axis = 0; axis < 3; ++axis) {
        if (space.low[axis] < box.low[axis]) {
            Cuboid part = space;
            part.high[axis] = box.low[axis];
            keep(2 * axis, part);
        }
        if (box.high[axis] < space.high[axis] && (axis != up || m_strategy.footing == Footing::Free)) {
            Cuboid part = space;
            part.low[axis] = box.high[axis];
            keep(2 * axis + 1, part);
        }
    }
}

void SpaceCutter::occupy(Spaces &spaces, const Cuboid &box)
{
    m_touched.resize(std::max(m_touched.size(), spaces.size()));
    std::size_t touched = 0;
    for (std::uint32_t s = 0; s < spaces.size(); ++s) {
        m_touched[touched] = s;
        touched += spaces[s].box.touches(box) ? 1 : 0;
    }
    while (touched-- > 0) {
        const Cuboid &space = spaces[m_touched[touched]].box;
        unsigned faces = 0;
        for (int axis = 0; axis < 3; ++axis)
            faces |= (unsigned{space.high[axis] == box.low[axis]} + 2 * unsigned{space.low[axis] == box.high[axis]})
                     << 2 * axis;
        if (faces != 0) {
            m_against[std::countr_zero(faces)].push_back(space);
        } else {
            split(space, box);
            removeAt(spaces, m_touched[touched]);
        }
    }
    // Only a space against the same face of the box can contain a part.
    for (std::size_t face = 0; face < m_parts.size(); ++face) {
        std::vector<Cuboid> &parts = m_parts[face];
        while (!parts.empty()) {
            const Cuboid part = parts.back();
            parts.pop_back();
            const auto contains = [&](const Cuboid &other) { return other.contains(part); };
            if (std::ranges::any_of(m_against[face], contains) || std::ranges::any_of(parts, contains))
                continue;
            m_against[face].push_back(part);
            spaces.push_back({part, !mayGrow(part) || takesAnyPiece(part) ? distanceOf(part) : noLimit});
        }
        m_against[face].clear();
    }
    assert(std::ranges::none_of(spaces, [&](const Space &space) { return space.box.overlaps(box); }));
}

void SpaceCutter::addPlatform(Spaces &spaces, const Cuboid &base, std::span<const Cuboid> obstacles)
{
    Cuboid over = base;
    over.low[up] = base.high[up];
    over.high = {std::min(base.high[along], m_strategy.room[along]),
                 std::min(base.high[across], m_strategy.room[across]), m_strategy.room[up]};
    if (!fitsIn({1, 1, m_lowestPiece}, over.size()))
        return;
    m_platform.assign(1, {over, 0});
    for (const Cuboid &obstacle : obstacles) {
        if (obstacle.overlaps(over))
            occupy(m_platform, obstacle);
    }
    for (const Space &space : m_platform)
        m_pending.push_back(space.box);
    merge(spaces);
}

/// Adds the pending spaces and every bridge that they lead to, which leaves all the maximal ones of their level.
void SpaceCutter::merge(Spaces &spaces)
{
    while (!m_pending.empty()) {
        const Cuboid added = m_pending.back();
        m_pending.pop_back();
        if (std::ranges::any_of(spaces, [&](const Space &space) { return space.box.contains(added); }))
            continue;
        for (std::size_t s = spaces.size(); s-- > 0;) {
            const Cuboid &other = spaces[s].box;
            if (other.low[up] != added.low[up] || !other.touches(added))
                continue;
            if (added.contains(other)) {
                removeAt(spaces, s);
                continue;
            }
            for (const int axis : {along, across}) {
                if (const std::optional<Cuboid> both = bridge(added, other, axis))
                    m_pending.push_back(*both);
            }
        }
        spaces.push_back({added, takesAnyPiece(added) ? distanceOf(added) : noLimit});
    }
}

} // namespace loadwright::blocks
