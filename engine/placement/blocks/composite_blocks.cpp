#include "engine/placement/blocks/block_set.h"
#include "engine/search/random.h"

namespace loadwright::blocks {
namespace {

constexpr std::size_t mostComposites = 4000;
/// Of the cuboid around a composite block.
constexpr double leastFill = 0.98;
/// Faces that differ more than this along either side are not tried together.
constexpr double leastMatch = 0.93;
constexpr std::size_t mostTrialsPerAxis = 300'000;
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

/// A block seen along an axis. The major side is the height, where that is across the axis and not flat.
struct Face {
    Coord major = 0;
    Coord minor = 0;
    Coord length = 0;
    BlockIndex block = 0;
    float volume = 0;
    std::int32_t run = 1; ///< the faces from this one on that have its major side
};

/// Of the blocks that leave room for another, the largest first.
std::vector<Face> facesAcross(const FillInstance &instance, const std::vector<Block> &blocks, int axis)
{
    int major = axis == up ? along : up;
    int minor = 3 - axis - major;
    if (major == instance.flatAxis)
        std::swap(major, minor);
    std::vector<Face> faces;
    for (BlockIndex b = 0; b < std::ssize(blocks); ++b) {
        const Size &size = blocks[b].size;
        if (size[axis] + instance.smallest[axis] <= instance.room[axis])
            faces.push_back({size[major], size[minor], size[axis], b, static_cast<float>(blocks[b].volume)});
    }
    std::ranges::stable_sort(faces, std::greater{},
                             [](const Face &face) { return std::int64_t{face.major} << 32U | face.minor; });
    for (std::size_t f = faces.size(); f-- > 1;) {
        if (faces[f - 1].major == faces[f].major)
            faces[f - 1].run += faces[f].run;
    }
    return faces;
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
    const std::size_t limit = m_blocks.size() + mostComposites;
    std::size_t firstNew = 0;
    for (int generation = 0; generation < mostGenerations && firstNew < m_blocks.size() && m_blocks.size() < limit;
         ++generation) {
        std::vector<Joint> joints;
        for (int axis = 0; axis < 3 && !budget.expired(); ++axis) {
            if (axis != m_instance.flatAxis)
                findJoints(axis, firstNew, supported, joints);
        }
        if (budget.expired())
            break;
        std::ranges::stable_sort(joints, std::greater{}, &Joint::fill);
        firstNew = m_blocks.size();
        for (std::size_t j = 0; j < joints.size() && m_blocks.size() < limit; ++j)
            addComposite(joints[j]);
    }
    m_known = {};
}

/// Pairs blocks whose faces across the axis nearly match, and of which one is new. Each block gets its share of the
/// trials, the nearest matches first, so that the joints are spread over all sizes.
void BlockSet::findJoints(int axis, std::size_t firstNew, bool supported, std::vector<Joint> &joints) const
{
    const std::vector<Face> faces = facesAcross(m_instance, m_blocks, axis);
    const auto tryJoint = [&](BlockIndex first, BlockIndex second) {
        const Block &a = m_blocks[first];
        const Block &b = m_blocks[second];
        if ((supported && !supports(a, b, axis))
            || (a.orientation == b.orientation && a.first == noBlock && b.first == noBlock) || !goTogether(a, b))
            return false;
        const double fill = (a.volume + b.volume) / volumeOf(joinedSize(a.size, b.size, axis));
        joints.push_back({static_cast<float>(fill), first, second, axis});
        return true;
    };
    const double majorMatch = supported && axis != up && m_instance.flatAxis != up ? 1 : leastMatch;
    const std::size_t trialsEach = mostTrialsPerAxis / (faces.size() + 1) + 4;
    for (auto a = faces.begin(); a != faces.end(); ++a) {
        auto b = a;
        for (std::size_t trial = 0; trial < trialsEach && b != faces.end() && b->major >= majorMatch * a->major;
             ++trial) {
            if (b->minor < leastMatch * a->minor) {
                b += b->run;
            } else if (leastMatch * b->minor > a->minor) {
                b = std::partition_point(b, b + b->run,
                                         [&](const Face &face) { return leastMatch * face.minor > a->minor; });
            } else {
                const Coord length = a->length + b->length;
                if (static_cast<std::size_t>(std::max(a->block, b->block)) >= firstNew
                    && length <= m_instance.room[axis]
                    && a->volume + b->volume >= leastFill * volumeOf({a->major, std::max(a->minor, b->minor), length})
                    && !tryJoint(a->block, b->block) && supported)
                    tryJoint(b->block, a->block);
                ++b;
            }
        }
    }
}

/// Whether there are pieces enough for both, for the same stop, and none that must be kept apart.
bool BlockSet::goTogether(const Block &a, const Block &b) const
{
    const Separation &separation = m_instance.problem.separation();
    for (const Need &need : needsOf(a)) {
        const BoxType &type = m_instance.types[need.type];
        for (const Need &other : needsOf(b)) {
            const BoxType &otherType = m_instance.types[other.type];
            if (need.type == other.type ? need.pieces + other.pieces > type.quantity
                                        : type.stop != otherType.stop
                                              || (type.separation != otherType.separation
                                                  && separation.classesConflict(type.separation, otherType.separation)))
                return false;
        }
    }
    return true;
}

void BlockSet::appendNeeds(const Block &a, const Block &b)
{
    const std::size_t start = m_needs.size();
    for (const Block *part : {&a, &b}) {
        for (std::uint32_t n = 0; n < part->needCount; ++n)
            m_needs.push_back(Need(m_needs[part->firstNeed + n]));
    }
    std::ranges::sort(std::span(m_needs).subspan(start), {}, &Need::type);
    std::size_t end = start;
    for (std::size_t n = start; n < m_needs.size(); ++n) {
        if (end > start && m_needs[end - 1].type == m_needs[n].type)
            m_needs[end - 1].pieces += m_needs[n].pieces;
        else
            m_needs[end++] = m_needs[n];
    }
    m_needs.resize(end);
}

void BlockSet::addComposite(const Joint &joint)
{
    const Block &a = m_blocks[joint.first];
    const Block &b = m_blocks[joint.second];
    const auto isCrushed = [&](const Need &need) {
        const BoxType &type = m_instance.types[need.type];
        return type.isFragile() || type.maxLoadKg * a.pieces < b.kg;
    };
    if (joint.axis == up && std::ranges::any_of(needsOf(a), isCrushed))
        return;
    Block block;
    block.size = joinedSize(a.size, b.size, joint.axis);
    block.signature = a.signature + b.signature;
    block.firstNeed = static_cast<std::uint32_t>(m_needs.size());
    if (!m_known.insert(identityOf(block.size, block.signature)).second)
        return;
    appendNeeds(a, b);
    block.needCount = static_cast<std::uint32_t>(m_needs.size()) - block.firstNeed;
    block.top = joinedTop(a, b, joint.axis);
    block.pieces = a.pieces + b.pieces;
    block.volume = a.volume + b.volume;
    block.profit = a.profit + b.profit;
    block.kg = a.kg + b.kg;
    for (int axis = 0; axis < 3 && block.kg > 0; ++axis) {
        const double offset = axis == joint.axis ? m_instance.step.toDouble() * a.size[axis] : 0;
        block.centre[axis] = static_cast<float>((a.kg * a.centre[axis] + b.kg * (offset + b.centre[axis])) / block.kg);
    }
    block.orientation = b.orientation;
    block.first = joint.first;
    block.second = joint.second;
    block.axis = joint.axis;
    m_blocks.push_back(block);
}

} // namespace loadwright::blocks
