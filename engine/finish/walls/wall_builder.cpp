#include "engine/finish/walls/wall_builder.h"

#include "engine/finish/passes.h"
#include "engine/guards/heavy_low.h"
#include "engine/model/handling_limits.h"

#include <functional>

namespace loadwright::walls {
namespace {

/// A wall is closed once so many batches have found no room in it.
constexpr int mostMisses = 12;
constexpr std::size_t sectionsKept = 512;
constexpr std::int64_t workPerBatch = 8;
constexpr std::int64_t workPerStack = 8;
constexpr std::int64_t workPerNewStack = 25;
constexpr std::int64_t workPerAttempt = 12;
constexpr std::int64_t workPerGuardedStack = 40;

constexpr std::int32_t dividedUp(std::int32_t whole, std::int32_t part) { return (whole + part - 1) / part; }

guards::Size inMicrometres(const Extent &lengths)
{
    return {static_cast<Coord>(lengths.x.raw()), static_cast<Coord>(lengths.y.raw()),
            static_cast<Coord>(lengths.z.raw())};
}

SimpleBlock blockAt(const guards::Size &low, OrientationIndex orientation, const guards::Size &piece,
                    const guards::Size &count)
{
    return {orientation, count, Cuboid::at(low, {piece[0] * count[0], piece[1] * count[1], piece[2] * count[2]})};
}

void moveBy(SimpleBlock &stack, int axis, Coord distance)
{
    stack.box.low[axis] += distance;
    stack.box.high[axis] += distance;
}

} // namespace

void WallLayout::clear()
{
    stacks.clear();
    walls.clear();
    loners.clear();
    length = topHeavy = 0;
}

WallBuilder::WallBuilder(const Problem &problem, Load fixed, std::span<const PackageIndex> packages,
                         double mostOverweightKg)
    : m_fixed(std::move(fixed))
    , m_mostOverweightKg(mostOverweightKg)
    , m_room(inMicrometres(problem.insideSize(m_fixed.compartment)))
    , m_cargo{problem, m_fixed.compartment}
    , m_sections(sectionsKept)
{
    for (const Item &item : m_fixed.items)
        m_fixedBoxes.push_back(Cuboid::at(inMicrometres(item.box.low), inMicrometres(item.box.size)));
    for (const PackageIndex package : packages) {
        const auto first = static_cast<OrientationIndex>(m_cargo.orientations.size());
        const std::span<const Extent> extents = problem.orientations(package);
        const auto isAdmitted = [&](const Extent &extent) { return problem.admits(extent, m_fixed.compartment); };
        const auto indexOf = [&](auto at) { return first + static_cast<OrientationIndex>(at - extents.begin()); };
        for (auto extent = extents.begin(); extent != extents.end(); ++extent) {
            guards::Size size = inMicrometres(*extent);
            size[across] = m_cargo.flatAxis == across ? 1 : size[across];
            m_cargo.orientations.push_back({package, static_cast<std::int32_t>(m_firstOrientation.size()), size,
                                            *extent, problem.package(package).weight.toDouble()});
            const auto turned = std::ranges::find(extents, Extent{extent->y, extent->x, extent->z});
            m_turned.push_back(indexOf(turned != extents.end() && isAdmitted(*turned) ? turned : extent));
            m_admitted.push_back(indexOf(isAdmitted(*extent) ? extent : std::ranges::find_if(extents, isAdmitted)));
        }
        m_firstOrientation.push_back(first);
    }
    m_guards.prepare(m_cargo);
    m_guard.emplace(m_cargo, m_guards, false);
}

OrientationIndex WallBuilder::orientationOf(const Batch &batch) const
{
    return m_admitted[m_firstOrientation[batch.row] + batch.orientation];
}

const WallLayout &WallBuilder::build(const BatchSequence &batches)
{
    m_layout.clear();
    m_sideMoment = 0;
    for (auto first = batches.begin(), end = first; first != batches.end(); first = end) {
        end = std::find_if_not(first + 1, batches.end(), std::mem_fn(&Batch::joins));
        append(section({first, end}, static_cast<Coord>(std::min<std::int64_t>(m_layout.length, m_room[along]))),
               first - batches.begin());
    }
    m_work += workPerStack * std::ssize(m_layout.stacks) + workPerBatch * std::ssize(batches);
    return m_layout;
}

const WallLayout &WallBuilder::section(std::span<const Batch> batches, Coord start)
{
    std::uint64_t hash = 0;
    for (const Batch &batch : batches) {
        for (const int part :
             {batch.row, batch.pieces, batch.top,
              batch.orientation + 8 * batch.deep + 64 * batch.mostAcross + 512 * static_cast<int>(batch.pattern)
                  + (batch.mayTurn ? 2048 : 0) + (batch.isCentred ? 4096 : 0) + (batch.isMirrored ? 8192 : 0)})
            hash = (hash + static_cast<std::uint64_t>(part)) * 0x9e3779b97f4a7c15U;
    }
    BuiltSection &known = m_sections[(hash >> 32U) % sectionsKept];
    if (!m_fixedBoxes.empty() || !std::ranges::equal(known.batches, batches)) {
        buildSection(batches, start);
        known.batches.assign(batches.begin(), batches.end());
        known.layout = m_section;
    }
    return known.layout;
}

/// Each wall gets its heavier side where the load so far is lighter.
void WallBuilder::append(const WallLayout &section, std::size_t firstBatch)
{
    const std::int64_t start = m_layout.length;
    m_layout.length += section.length;
    m_layout.topHeavy += section.topHeavy;
    for (const std::size_t batch : section.loners)
        m_layout.loners.push_back(firstBatch + batch);
    if (m_layout.length > guards::longestSide)
        return;
    for (BuiltWall wall : section.walls) {
        const bool mirrors = wall.mayMirror && (wall.sideMoment * m_sideMoment > 0) != wall.isMirrored;
        const std::size_t first = m_layout.stacks.size();
        for (SimpleBlock stack : section.stacksOf(wall)) {
            moveBy(stack, along, static_cast<Coord>(start));
            moveBy(stack, across, mirrors ? m_room[across] - stack.box.high[across] - stack.box.low[across] : 0);
            m_layout.stacks.push_back(stack);
        }
        wall.first = first;
        wall.id += mirrors ? 1 : 0;
        wall.sideMoment *= mirrors ? -1 : 1;
        m_sideMoment += wall.sideMoment;
        m_layout.walls.push_back(wall);
    }
}

/// Only fixed pieces make the `start` matter.
void WallBuilder::buildSection(std::span<const Batch> batches, Coord start)
{
    m_section.clear();
    m_left.resize(batches.size());
    std::ranges::transform(batches, m_left.begin(), &Batch::pieces);
    m_attempt = 0;

    const Coord furthest = std::min(2 * m_room[along], guards::longestSide - m_room[along]);
    Coord x = 0;
    for (std::size_t first = 0, started = 0; first < batches.size();) {
        const Batch &batch = batches[first];
        const Coord pieceDepth = m_cargo.orientations[orientationOf(batch)].size[along];
        if (m_left[first] == 0 || x > furthest) {
            m_section.length += std::int64_t{m_left[first++]} * pieceDepth;
            continue;
        }
        const Coord afterFixed = openWall(start + x, pieceDepth * std::min(batch.deep, m_room[along] / pieceDepth));
        if (first >= started && batch.joins)
            m_section.loners.push_back(first);
        started = std::max(started, fillWall(batches, first));
        const std::span stacks = std::span(m_section.stacks).subspan(m_wallStart);
        if (stacks.empty()) {
            x = afterFixed - start;
            continue;
        }
        const bool isClear = afterFixed == guards::longestSide;
        if (isClear)
            spread(stacks, batch.isCentred);
        BuiltWall wall{m_wallStart,     stacks.size(), m_lastId += 2, 0, isClear && m_cargo.flatAxis != across,
                       batch.isMirrored};
        const Coord front = x;
        for (SimpleBlock &stack : stacks) {
            moveBy(stack, along, front);
            x = std::max(x, stack.box.high[along]);
            wall.sideMoment += m_cargo.orientations[stack.orientation].kg * stack.count[along] * stack.count[up]
                               * (stack.box.low[across] + stack.box.high[across] - m_room[across]);
        }
        m_section.walls.push_back(wall);
    }
    m_section.length += x;
    m_work += workPerNewStack * std::ssize(m_section.stacks);
}

/// Returns where the first of the fixed pieces in its way ends. Until it is closed, the wall stands at x = 0.
Coord WallBuilder::openWall(Coord x, Coord depth)
{
    m_wallStart = m_section.stacks.size();
    m_guarded.blocks.clear();
    m_guarded.firstStack.clear();
    m_guarded.stacks.clear();
    m_guarded.contacts.clear();
    m_skyline.assign(1, {.high = m_cargo.flatAxis == across ? 1 : m_room[across], .depth = depth});
    Coord afterFixed = guards::longestSide;
    for (const Cuboid &box : m_fixedBoxes) {
        if (box.high[along] <= x || box.low[along] >= x + depth)
            continue;
        afterFixed = std::min(afterFixed, box.high[along]);
        m_tops.clear();
        for (const SkylineSegment &floor : m_skyline) {
            m_tops.push_back({.low = floor.low, .high = std::min(floor.high, box.low[across]), .depth = depth});
            m_tops.push_back({.low = std::max(floor.low, box.high[across]), .high = floor.high, .depth = depth});
        }
        std::erase_if(m_tops, [&](const auto &part) { return part.low >= part.high || m_cargo.flatAxis == across; });
        m_skyline.swap(m_tops);
    }
    m_work += std::ssize(m_fixedBoxes);
    return afterFixed;
}

/// Returns the end of the batches that have pieces in it.
std::size_t WallBuilder::fillWall(std::span<const Batch> batches, std::size_t first)
{
    std::size_t end = first + 1;
    std::int32_t waitingStop = 0; // the latest for which pieces go in a later wall
    for (std::size_t next = first, misses = 0; next < batches.size() && misses < mostMisses; ++next) {
        const Batch &batch = batches[next];
        if (m_left[next] == 0)
            continue;
        if (batch.stop < waitingStop)
            break;
        if (place(batch, m_left[next]))
            end = next + 1;
        else
            ++misses;
        waitingStop = m_left[next] > 0 ? batch.stop : waitingStop;
    }
    return end;
}

/// Says whether any piece went in.
bool WallBuilder::place(const Batch &batch, std::int32_t &left)
{
    const std::int32_t before = left;
    const OrientationIndex own = orientationOf(batch);
    Batch rest = batch;
    rest.top = std::min(batch.top, m_room[up]);
    if (m_section.stacks.size() > m_wallStart && rest.pattern == BatchPattern::Even)
        rest.pattern = BatchPattern::Full;
    for (const OrientationIndex orientation : {own, m_turned[own]}) {
        if (++m_attempt % 2 == 0 && (!batch.mayTurn || orientation == own))
            break;
        while (left > 0) {
            m_work += workPerAttempt + std::ssize(m_skyline);
            const std::optional<Shelf> shelf = lowestShelf(orientation, rest.top);
            if (!shelf)
                break;
            for (std::size_t segment = shelf->first; segment < shelf->end; ++segment)
                m_skyline[segment].closedUntil = m_attempt;
            left -= fillShelf(*shelf, orientation, rest, left);
        }
        rest.mostAcross = 0;
    }
    return left < before;
}

std::optional<WallBuilder::Shelf> WallBuilder::lowestShelf(OrientationIndex orientation, Coord top) const
{
    const guards::Orientation &piece = m_cargo.orientations[orientation];
    const auto takes = [&](const SkylineSegment &segment) {
        return segment.closedUntil < m_attempt && segment.depth >= piece.size[along]
               && (segment.z == 0
                   || (segment.z + piece.size[up] <= top
                       && guards::overweightKg(piece.kg, segment.lightestKg) <= m_mostOverweightKg));
    };
    std::optional<Shelf> lowest;
    for (std::size_t next = 0; next < m_skyline.size();) {
        Shelf shelf{next, next + 1, m_skyline[next]};
        SkylineSegment &whole = shelf.whole;
        if (takes(whole) && (!lowest || whole.z < lowest->whole.z)) {
            for (; shelf.end < m_skyline.size(); ++shelf.end) {
                const SkylineSegment &beside = m_skyline[shelf.end];
                if (beside.z != whole.z || beside.low != whole.high || !takes(beside))
                    break;
                whole.high = beside.high;
                whole.depth = std::min(whole.depth, beside.depth);
                whole.lightestKg = std::min(whole.lightestKg, beside.lightestKg);
            }
            if (whole.high - whole.low >= piece.size[across])
                lowest = shelf;
        }
        next = shelf.end;
    }
    return lowest;
}

/// Returns the number of pieces that went in.
std::int32_t WallBuilder::fillShelf(const Shelf &shelf, OrientationIndex orientation, const Batch &batch,
                                    std::int32_t left)
{
    const guards::Size &piece = m_cargo.orientations[orientation].size;
    const SkylineSegment &base = shelf.whole;
    std::int32_t lanes = std::min(left, (base.high - base.low) / piece[across]);
    if (base.z == 0 && batch.mostAcross > 0)
        lanes = std::min(lanes, batch.mostAcross);
    const std::int32_t deep = std::min(base.depth / piece[along], dividedUp(left, lanes));
    const std::int32_t allLayers = dividedUp(left, deep * lanes);
    std::int32_t layers = std::min((batch.top - base.z) / piece[up], m_guards.mostLayers(orientation));
    layers = m_cargo.stacks() ? std::max(layers, 1) : 1;
    if (batch.pattern == BatchPattern::Even)
        layers = dividedUp(allLayers, dividedUp(allLayers, layers));
    else if (batch.pattern == BatchPattern::Narrow)
        lanes = std::min(lanes, dividedUp(dividedUp(left, deep), layers));

    for (layers = std::min(layers, dividedUp(left, deep * lanes)); layers > 0; --layers) {
        const SimpleBlock block = blockAt({0, base.low, base.z}, orientation, piece, {deep, lanes, layers});
        if (base.z == 0 || bears(block)) {
            const std::int32_t pieces = std::min(left, deep * lanes * layers);
            addStacks(shelf, block, pieces);
            return pieces;
        }
    }
    return 0;
}

bool WallBuilder::bears(const SimpleBlock &block)
{
    if (!m_guard->isNeeded())
        return true;
    std::vector<SimpleBlock> &blocks = m_guarded.blocks;
    while (m_wallStart + blocks.size() < m_section.stacks.size()) {
        const SimpleBlock &stack = m_section.stacks[m_wallStart + blocks.size()];
        blocks.push_back(stack);
        m_guard->add(m_guarded, blocks.size() - 1, stack.box);
        m_work += workPerGuardedStack * stack.count[along];
    }
    m_work += workPerGuardedStack * block.count[along] * block.count[across];
    m_guard->moveTo(block.box);
    blocks.push_back(block);
    return m_guard->allows(m_guarded, blocks.size() - 1);
}

/// The block's top layer may lack pieces. Those that it has stand toward the front.
void WallBuilder::addStacks(const Shelf &shelf, const SimpleBlock &block, std::int32_t pieces)
{
    const guards::Orientation &piece = m_cargo.orientations[block.orientation];
    const auto [deep, lanes, layers] = block.count;
    const std::int32_t inTopLayer = pieces - deep * lanes * (layers - 1);
    const bool isClosed = !m_cargo.stacks() || guards::maxLoadKg(m_cargo.problem.package(piece.package)) == 0;
    if (guards::overweightKg(piece.kg, shelf.whole.lightestKg) > finish::harmlessOverweightKg)
        m_section.topHeavy += lanes;
    m_tops.clear();
    for (std::int32_t lane = 0; lane < lanes; ++lane) {
        const std::int32_t topDeep = inTopLayer / lanes + (lane < inTopLayer % lanes ? 1 : 0);
        guards::Size low{0, block.box.low[across] + lane * piece.size[across], block.box.low[up]};
        const auto add = [&](std::int32_t rows, std::int32_t high) {
            if (rows * high > 0) {
                m_section.stacks.push_back(blockAt(low, block.orientation, piece.size, {rows, 1, high}));
                low[up] = m_section.stacks.back().box.high[up];
            }
        };
        add(deep, topDeep == deep ? layers : layers - 1);
        add(topDeep == deep ? 0 : topDeep, 1);
        // Closed to both attempts of this batch.
        m_tops.push_back({low[across], low[across] + piece.size[across], low[up],
                          isClosed ? 0 : m_section.stacks.back().box.high[along],
                          std::min(piece.kg, shelf.whole.lightestKg), m_attempt + m_attempt % 2});
    }
    const auto first = m_skyline.begin() + static_cast<std::ptrdiff_t>(shelf.first);
    auto kept = first;
    while (kept != m_skyline.end() && kept->high <= block.box.high[across])
        ++kept;
    if (kept != m_skyline.end())
        kept->low = std::max(kept->low, block.box.high[across]);
    m_skyline.insert(m_skyline.erase(first, kept), m_tops.begin(), m_tops.end());
}

/// Shares the spare width out between the sides and, where that lets every stack be held, between the stacks.
void WallBuilder::spread(std::span<SimpleBlock> wall, bool isCentred)
{
    if (m_cargo.flatAxis == across) {
        for (SimpleBlock &stack : wall) {
            const auto width = static_cast<Coord>(m_cargo.orientations[stack.orientation].extent.y.raw());
            stack.box.low[across] = (m_room[across] - width) / 2;
            stack.box.high[across] = stack.box.low[across] + width;
        }
        return;
    }
    constexpr std::int64_t gap = largestFreeGap.raw();
    const auto inWholeMm = [](std::int64_t distance) { return static_cast<Coord>(distance / 1000 * 1000); };
    std::int64_t spare = m_room[across];
    for (const SimpleBlock &stack : wall)
        spare = std::min<std::int64_t>(spare, m_room[across] - stack.box.high[across]);
    m_joints.clear();
    for (std::size_t index = 0; spare > 2 * gap && index < wall.size(); ++index) {
        const Coord y = wall[index].box.low[across];
        const auto spans = [&](const SimpleBlock &other) {
            return other.box.low[across] < y && y < other.box.high[across];
        };
        if (wall[index].box.low[up] == 0 && std::ranges::none_of(wall, spans))
            m_joints.push_back(y);
    }
    const std::int64_t gaps = std::ssize(m_joints) + 1;
    const bool spreads = spare > 2 * gap && spare <= gaps * gap;
    for (SimpleBlock &stack : wall) {
        const auto before = std::ranges::count_if(m_joints, [&](Coord y) { return y <= stack.box.low[across]; });
        moveBy(stack, across,
               inWholeMm(spreads                         ? spare * before / gaps
                         : isCentred || spare <= 2 * gap ? spare / 2
                                                         : 0));
    }
}

Load WallBuilder::load(Coord shift) const
{
    Load load = m_fixed;
    for (const SimpleBlock &stack : m_layout.stacks) {
        const guards::Orientation &piece = m_cargo.orientations[stack.orientation];
        const Position low{Length::fromRaw(stack.box.low[along] + shift), Length::fromRaw(stack.box.low[across]),
                           Length::fromRaw(stack.box.low[up])};
        for (Count row = 0; row < stack.count[along]; ++row) {
            for (Count layer = 0; layer < stack.count[up]; ++layer) {
                const Position place{low.x + piece.extent.x * row, low.y, low.z + piece.extent.z * layer};
                load.items.push_back({piece.package, 1, {place, piece.extent}});
            }
        }
    }
    return load;
}

} // namespace loadwright::walls
