#include "engine/secure/blocking.h"

#include "engine/model/handling_limits.h"
#include "engine/secure/forces.h"

#include <algorithm>

namespace loadwright {
namespace {

constexpr Length endlessPlay = Length::whole(10'000'000);
/// Boards do not go into a narrower gap, and bags or upright pallets do not close a wider one.
constexpr Length narrowestVoid = Length::whole(50);
constexpr Length widestVoid = Length::whole(1000);

bool isFillable(Length gap) { return gap >= narrowestVoid && gap <= widestVoid; }

/// A vehicle that is called a curtainsider has curtains, unless its row says what the sides hold.
std::optional<Mass> strengthOf(const Compartment &row, ForceDirection direction)
{
    if (axisOf(direction) == Axis::X)
        return direction == ForceDirection::Forward ? row.frontWall : row.rearWall;
    std::string words = row.id + row.name;
    std::ranges::transform(words, words.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return !row.sideWall && words.find("curtain") != std::string::npos ? Mass() : row.sideWall;
}

/// Whether two faces meet along a quarter of the narrower, both across and up.
bool meetWell(const Box &a, const Box &b, Axis along)
{
    return std::ranges::all_of(allAxes, [&](Axis axis) {
        const Length shared = std::min(a.high(axis), b.high(axis)) - std::max(a.low[axis], b.low[axis]);
        return axis == along || shared * 4 >= std::min(a.size[axis], b.size[axis]);
    });
}

} // namespace

Blocking::Blocking(const Problem &problem, const Load &load, const std::vector<ItemIndex> &solid)
    : m_problem(problem)
    , m_load(load)
    , m_solid(solid)
{
    for (const ForceDirection first : {ForceDirection::Forward, ForceDirection::Left}) {
        const std::vector<Facing> pairs = facingPairs(load, solid, axisOf(first));
        for (const ForceDirection direction : {first, oppositeOf(first)})
            m_ways.at(static_cast<std::size_t>(direction)) = survey(direction, pairs);
    }
}

Length Blocking::distanceToWall(ItemIndex item, ForceDirection direction) const
{
    const Axis axis = axisOf(direction);
    const CargoSpace &space = m_problem.space(m_load.compartment);
    const Item &piece = m_load.items[item];
    if (!space.isMeasured[axis] || !m_problem.package(piece.package).size[axis])
        return endlessPlay;
    return std::max(Length(), leadsToZero(direction) ? piece.box.low[axis] : space.size[axis] - piece.box.high(axis));
}

Blocking::Way Blocking::survey(ForceDirection direction, const std::vector<Facing> &pairs) const
{
    const Axis axis = axisOf(direction);
    const auto weightOf = [&](ItemIndex item) { return m_problem.package(m_load.items[item].package).weight; };
    Way way{.gap = std::vector<Length>(m_load.items.size()),
            .strength = strengthOf(m_problem.compartment(m_load.compartment), direction)};
    for (const ItemIndex item : m_solid)
        way.gap[item] = distanceToWall(item, direction);
    std::vector<Mass> weightAhead(m_load.items.size());
    for (const auto &[near, far] : pairs) {
        const Box &first = m_load.items[near].box;
        const Box &second = m_load.items[far].box;
        const Stop stop{leadsToZero(direction) ? far : near, leadsToZero(direction) ? near : far,
                        std::max(Length(), second.low[axis] - first.high(axis))};
        way.gap[stop.piece] = std::min(way.gap[stop.piece], stop.gap);
        weightAhead[stop.piece] += weightOf(stop.ahead);
        if (meetWell(first, second, axis))
            way.stops.push_back(stop);
    }
    // Light goods close a gap, but give way when something heavy runs into them.
    std::erase_if(way.stops, [&](const Stop &stop) {
        return weightOf(stop.piece) >= heavyPiece && weightAhead[stop.piece] <= weightOf(stop.piece) / lightGoodsRatio;
    });
    if (!leadsToZero(direction))
        std::ranges::reverse(way.stops);
    way.play = playToward(direction, way, Voids::Open);
    return way;
}

std::vector<Length> Blocking::playToward(ForceDirection direction, const Way &way, Voids voids) const
{
    std::vector<Length> play(m_load.items.size(), endlessPlay);
    if (way.strength == Mass())
        return play;
    const auto left = [&](ItemIndex item, Length gap) {
        return voids == Voids::Filled && isFillable(way.gap[item]) ? gap - way.gap[item] : gap;
    };
    for (const ItemIndex item : m_solid)
        play[item] = left(item, distanceToWall(item, direction));
    for (const Stop &stop : way.stops)
        play[stop.piece] = std::min(play[stop.piece], left(stop.piece, stop.gap) + play[stop.ahead]);
    return play;
}

std::vector<bool> Blocking::heldToward(ForceDirection direction, Voids voids) const
{
    const Way &way = wayOf(direction);
    const ForceDirection opposite = oppositeOf(direction);
    const std::vector<Length> play = voids == Voids::Open ? way.play : playToward(direction, way, voids);
    const std::vector<Length> back =
        voids == Voids::Open ? wayOf(opposite).play : playToward(opposite, wayOf(opposite), voids);
    // Between two walls, the voids on both sides add up. Where the other side is open, straps keep the piece in place.
    std::vector<ItemIndex> blocked;
    std::ranges::copy_if(m_solid, std::back_inserter(blocked), [&](ItemIndex item) {
        return play[item] + (back[item] <= largestFreeGap ? back[item] : Length()) <= largestFreeGap;
    });

    // The wall takes the nearest pieces, until its strength is used up.
    if (way.strength)
        std::ranges::stable_sort(blocked, {}, [&](ItemIndex item) { return distanceToWall(item, direction); });
    const Acceleration acceleration = accelerationOf(m_problem.data().settings.transport, direction);
    std::vector<bool> held(m_load.items.size());
    double pushKg = 0;
    for (const ItemIndex item : blocked) {
        const Package &package = m_problem.package(m_load.items[item].package);
        pushKg += package.weight.toDouble() * acceleration.beyond(frictionOf(package));
        held[item] = !way.strength || pushKg <= way.strength->toDouble() * (1 + 1e-9);
    }
    return held;
}

std::optional<Box> Blocking::voidBefore(ItemIndex item, ForceDirection direction) const
{
    const Way &way = wayOf(direction);
    if (!isFillable(way.gap[item]) || way.strength == Mass())
        return std::nullopt;
    const Axis axis = axisOf(direction);
    Box box = m_load.items[item].box;
    box.low[axis] = leadsToZero(direction) ? box.low[axis] - way.gap[item] : box.high(axis);
    box.size[axis] = way.gap[item];
    return box;
}

} // namespace loadwright
