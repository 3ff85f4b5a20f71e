#include "engine/placement/blocks/block_set.h"

#include <numeric>

namespace loadwright::blocks {
namespace {

constexpr double mostComposites = 10000;
/// Of the cuboid around a composite block.
constexpr double leastFill = 0.98;
/// Faces that differ more than this along either side are not tried together.
constexpr double leastMatch = 0.93;
/// The share of the remaining places that one generation may take.
constexpr double generationShare = 1.0;
constexpr std::size_t mostJointsPerAxis = 100'000;
constexpr std::size_t mostTrialsPerAxis = 3'000'000;
constexpr int mostGenerations = 6;

Size joinedSize(const Size &a, const Size &b, int axis)
{
    Size size{std::max(a[0], b[0]), std::max(a[1], b[1]), std::max(a[2], b[2])};
    size[axis] = a[axis] + b[axis];
    return size;
}

std::array<Coord, 2> joinedTop(const Block &a, const Block &b, int axis)
{
    if (axis == up)
        return b.top;
    if (a.top[axis] < a.size[axis])
        return a.top;
    std::array<Coord, 2> top{std::min(a.top[0], b.top[0]), std::min(a.top[1], b.top[1])};
    top[axis] = a.top[axis] + b.top[axis];
    return top;
}

bool supports(const Block &a, const Block &b, int axis)
{
    if (axis == up)
        return b.size[along] <= a.top[along] && b.size[across] <= a.top[across];
    const std::array<Coord, 2> top = joinedTop(a, b, axis);
    const Size size = joinedSize(a.size, b.size, axis);
    return a.size[up] == b.size[up] && 1.0 * top[0] * top[1] >= leastMatch * size[0] * size[1];
}

std::uint64_t identityOf(const Size &size, std::uint64_t signature)
{
    return signature + Random((std::uint64_t{1} << 32U) * size[0] + size[1], size[2]).next();
}

} // namespace

struct BlockSet::Joint {
    float fill = 0;
    BlockIndex first = 0;
    BlockIndex second = 0;
    int axis = along;
};

void BlockSet::addComposites(bool supported, const Budget &budget)
{
    for (const Block &block : m_blocks)
        m_known.insert(identityOf(block.size, block.signature));
    const std::size_t limit = m_blocks.size() + static_cast<std::size_t>(mostComposites);
    std::size_t firstNew = 0;
    for (int generation = 0; generation < mostGenerations && firstNew < m_blocks.size() && m_blocks.size() < limit;
         ++generation) {
        std::vector<Joint> joints;
        for (int axis = 0; axis < 3 && !budget.expired(); ++axis) {
            if (axis != m_cargo.flatAxis)
                findJoints(axis, firstNew, supported, joints);
        }
        if (budget.expired())
            break;
        std::ranges::stable_sort(joints, std::greater{}, &Joint::fill);
        firstNew = m_blocks.size();
        const std::size_t end = firstNew + static_cast<std::size_t>(generationShare * static_cast<double>(limit - firstNew));
        for (std::size_t j = 0; j < joints.size() && m_blocks.size() < end; ++j)
            addComposite(joints[j]);
    }
    m_known = {};
}

/// Pairs blocks whose faces across the axis nearly match, and of which one is new. In the order of those faces, near
/// neighbours are tried first for all blocks, so that a search that is cut short is still spread over all sizes.
void BlockSet::findJoints(int axis, std::size_t firstNew, bool supported, std::vector<Joint> &joints) const
{
    struct Face {
        Coord major;
        Coord minor;
        BlockIndex block;
        auto operator<=>(const Face &) const = default;
    };
    int major = axis == up ? along : up;
    int minor = 3 - axis - major;
    if (major == m_cargo.flatAxis)
        std::swap(major, minor);
    std::vector<Face> faces;
    for (BlockIndex b = 0; b < std::ssize(m_blocks); ++b) {
        if (m_blocks[b].size[axis] + m_cargo.smallest[axis] <= m_cargo.room[axis])
            faces.push_back({m_blocks[b].size[major], m_blocks[b].size[minor], b});
    }
    std::ranges::sort(faces, std::greater{});

    const auto tryJoint = [&](BlockIndex first, BlockIndex second) {
        const Block &a = m_blocks[first];
        const Block &b = m_blocks[second];
        const Size size = joinedSize(a.size, b.size, axis);
        const double fill = (a.volume + b.volume) / volumeOf(size);
        if (fill < leastFill || size[axis] > m_cargo.room[axis] || (supported && !supports(a, b, axis))
            || (a.shape == b.shape && a.first == noBlock && b.first == noBlock))
            return false;
        joints.push_back({static_cast<float>(fill), first, second, axis});
        return true;
    };
    const double majorMatch = supported && major == up ? 1 : leastMatch;
    const std::size_t enough = joints.size() + mostJointsPerAxis;
    std::vector<std::size_t> open(faces.size());
    std::iota(open.begin(), open.end(), 0);
    for (std::size_t distance = 0, trials = 0; !open.empty() && trials < mostTrialsPerAxis && joints.size() < enough;
         ++distance) {
        trials += open.size();
        std::erase_if(open, [&](std::size_t f) {
            if (f + distance >= faces.size() || faces[f + distance].major < majorMatch * faces[f].major)
                return true;
            const Face &a = faces[f];
            const Face &b = faces[f + distance];
            if (std::min(a.minor, b.minor) >= leastMatch * std::max(a.minor, b.minor)
                && static_cast<std::size_t>(std::max(a.block, b.block)) >= firstNew && !tryJoint(a.block, b.block)
                && supported)
                tryJoint(b.block, a.block);
            return false;
        });
    }
}

/// Appends the needs of both. False when there are not so many pieces, or they may not or should not go together.
bool BlockSet::mergeNeeds(const Block &a, const Block &b)
{
    const std::size_t start = m_needs.size();
    for (const Block *part : {&a, &b}) {
        for (std::uint32_t n = 0; n < part->needCount; ++n)
            m_needs.push_back(Need(m_needs[part->firstNeed + n]));
    }
    std::ranges::sort(std::span(m_needs).subspan(start), {}, &Need::kind);
    std::size_t end = start;
    for (std::size_t n = start; n < m_needs.size(); ++n) {
        if (end > start && m_needs[end - 1].kind == m_needs[n].kind)
            m_needs[end - 1].pieces += m_needs[n].pieces;
        else
            m_needs[end++] = m_needs[n];
    }
    m_needs.resize(end);
    const std::span<const Need> needs = std::span(m_needs).subspan(start);
    return std::ranges::all_of(needs, [&](const Need &need) {
        const Kind &kind = m_cargo.kinds[need.kind];
        return need.pieces <= kind.quantity && std::ranges::none_of(needs, [&](const Need &other) {
                   return m_cargo.kinds[other.kind].stop != kind.stop || m_cargo.conflict(kind, m_cargo.kinds[other.kind]);
               });
    });
}

void BlockSet::addComposite(const Joint &joint)
{
    const Block &a = m_blocks[joint.first];
    const Block &b = m_blocks[joint.second];
    const auto isCrushed = [&](const Need &need) {
        const Kind &kind = m_cargo.kinds[need.kind];
        return kind.isFragile() || kind.maxLoadKg * a.pieces < b.kg;
    };
    if (joint.axis == up && std::ranges::any_of(needsOf(a), isCrushed))
        return;
    Block block;
    block.size = joinedSize(a.size, b.size, joint.axis);
    block.signature = a.signature + b.signature;
    block.firstNeed = static_cast<std::uint32_t>(m_needs.size());
    if (!mergeNeeds(a, b) || !m_known.insert(identityOf(block.size, block.signature)).second) {
        m_needs.resize(block.firstNeed);
        return;
    }
    block.needCount = static_cast<std::uint32_t>(m_needs.size()) - block.firstNeed;
    block.top = joinedTop(a, b, joint.axis);
    block.pieces = a.pieces + b.pieces;
    block.volume = a.volume + b.volume;
    block.worth = a.worth + b.worth;
    block.kg = a.kg + b.kg;
    for (int axis = 0; axis < 3 && block.kg > 0; ++axis) {
        const double offset = axis == joint.axis ? m_cargo.step.toDouble() * a.size[axis] : 0;
        block.centre[axis] = static_cast<float>((a.kg * a.centre[axis] + b.kg * (offset + b.centre[axis])) / block.kg);
    }
    block.shape = b.shape;
    block.first = joint.first;
    block.second = joint.second;
    block.axis = joint.axis;
    m_blocks.push_back(block);
}

} // namespace loadwright::blocks
