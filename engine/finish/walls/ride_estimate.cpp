#include "engine/finish/walls/ride_estimate.h"

#include "engine/model/handling_limits.h"
#include "engine/placement/balance/balance.h"

#include <utility>

namespace loadwright::walls {
namespace {

constexpr std::size_t wallsKept = 2048;
constexpr double metre = 1e6;
constexpr auto holdingGap = static_cast<Coord>(largestFreeGap.raw());

constexpr double perHeavyStacked = 1.5;

// What each fault adds to the untidiness. Lengths are in metres, and an area is its metres at the full width.
constexpr double perHeight = 6;       // of the goods' middle, as a share of the inside height
constexpr double perWeightHeight = 2; // the same for the centre of gravity
constexpr double perList = 4;         // of the centre of gravity from the middle line, as a share of the width
constexpr double perLength = 0.02;
constexpr double perFloorVoid = 0.4;
constexpr double perFreeFace = 0.3;
constexpr double perStepUp = 0.6;
constexpr double perLooseLayer = 4; // off the floor, with nothing in front to stop it from sliding
constexpr double perTopplingToTheDoor = 2.5;
constexpr double perTurn = 0.15;     // within one package
constexpr double perOffCentre = 0.5; // of a wall of heavy pieces, as a share of the width
constexpr double perShift = 4;
constexpr double perWarning = 0.3; // for each stack or load of which the checker would warn

double outside(double value, const placement::Interval &allowed)
{
    return std::max({0.0, allowed.low - value, value - allowed.high});
}

} // namespace

RideEstimate &RideEstimate::operator+=(const RideEstimate &other)
{
    excess += other.excess;
    handling += other.handling;
    untidiness += other.untidiness;
    return *this;
}

double RideEstimate::lesserFaults() const
{
    return perHeavyStacked * static_cast<double>(handling.heavyStacked) + static_cast<double>(handling.fetches)
           + untidiness;
}

bool RideEstimate::isBetterThan(const RideEstimate &other) const
{
    const auto rankOf = [](const RideEstimate &estimate) {
        const Handling &faults = estimate.handling;
        return std::tuple(estimate.excess, faults.toppling, faults.outOfReach, faults.adrift, estimate.lesserFaults());
    };
    return rankOf(*this) < rankOf(other);
}

RideEstimator::RideEstimator(const WallBuilder &builder)
    : m_builder(builder)
    , m_problem(builder.cargo().problem)
    , m_room(builder.room())
    , m_limits(m_problem, builder.fixed().compartment)
    , m_limitsWithMargin(m_problem, builder.fixed().compartment, 1 - axleMargin)
    , m_judged(wallsKept)
{
    for (const Item &item : builder.fixed().items) {
        const double kilograms = m_problem.package(item.package).weight.toDouble();
        m_fixedKg += kilograms;
        for (const Axis axis : allAxes)
            m_fixedMoment[axis] += kilograms * item.box.centre(axis);
    }
    const CargoSpace &space = m_problem.space(builder.fixed().compartment);
    m_mayTopple = builder.cargo().tabulate([&](const Package &package, const guards::Orientation &) {
        return PerAxis<bool>{package.size.z && package.size.x, package.size.z && package.size.y && space.isMeasured.y};
    });
}

const guards::Orientation &RideEstimator::pieceOf(const SimpleBlock &stack) const
{
    return m_builder.cargo().orientations[stack.orientation];
}

RideEstimate RideEstimator::estimate(const WallLayout &layout)
{
    m_estimate = {.handling = {.heavyStacked = layout.topHeavy}};
    if (layout.length > m_room[along])
        m_estimate.excess = static_cast<double>(layout.length - m_room[along]) / metre;
    weigh(layout);
    judgeFixed(layout);
    RideEstimate sum = m_estimate;
    Wall inFront;
    std::uint64_t inFrontId = sum.shift > holdingGap ? 1 : 0;
    for (const BuiltWall &built : layout.walls) {
        const Wall wall = layout.stacksOf(built);
        const bool isLast = &built == &layout.walls.back();
        const std::array key{inFrontId, 2 * built.id + (isLast ? 1 : 0)};
        JudgedWall &known = m_judged[((key[0] * 0x9e3779b1U + key[1]) * 0x9e3779b97f4a7c15U >> 32U) % wallsKept];
        if (known.key != key) {
            m_estimate = {.shift = sum.shift};
            judgeOrder(wall, inFront, isLast);
            push(wall, inFront, along, true);
            push(inFront, wall, along, false);
            push(wall, wall, across, true);
            push(wall, wall, across, false);
            known = {key, m_estimate};
            sum.work += std::ssize(wall) * (40 + 5 * (std::ssize(wall) + std::ssize(m_builder.fixedBoxes())));
        }
        sum += known.estimate;
        inFront = wall;
        inFrontId = built.id;
    }
    m_estimate = sum;
    judgeDoorEnd(inFront);
    m_estimate.work += 20 * std::ssize(inFront) + 10 * std::ssize(layout.walls)
                       + std::ssize(layout.stacks) * std::ssize(m_builder.fixedBoxes());
    return m_estimate;
}

void RideEstimator::judgeDoorEnd(Wall last)
{
    const std::optional<Length> &header = m_problem.space(m_builder.fixed().compartment).doorHeight;
    Coord gap = m_room[along];
    for (const SimpleBlock &stack : last) {
        const Coord toDoor = m_room[along] - stack.box.high[along] - m_estimate.shift;
        if (header && stack.box.high[up] > header->raw() && toDoor < pieceOf(stack).size[along])
            m_estimate.untidiness += perWarning;
        gap = std::min(gap, toDoor);
    }
    if (gap > holdingGap)
        push(last, {}, along, false);
}

void RideEstimator::weigh(const WallLayout &layout)
{
    double kilograms = m_fixedKg;
    PerAxis<double> centre = m_fixedMoment; // in mm
    double volume = 0;
    double volumeMoment = 0;
    for (const SimpleBlock &stack : layout.stacks) {
        const double weight = pieceOf(stack).kg * stack.count[along] * stack.count[up];
        const auto middle = [&](int axis) { return (0.5 * stack.box.low[axis] + 0.5 * stack.box.high[axis]) / 1000; };
        kilograms += weight;
        centre = {centre.x + weight * middle(along), centre.y + weight * middle(across),
                  centre.z + weight * middle(up)};
        volume += guards::volumeOf(stack.box.size());
        volumeMoment += guards::volumeOf(stack.box.size()) * middle(up) * 1000;
    }
    m_estimate.untidiness += perLength * static_cast<double>(layout.length) / metre;
    if (volume > 0)
        m_estimate.untidiness += perHeight * volumeMoment / volume / m_room[up];
    if (kilograms > 0)
        balance(layout, {centre.x / kilograms, centre.y / kilograms, centre.z / kilograms}, kilograms);
}

void RideEstimator::balance(const WallLayout &layout, const PerAxis<double> &centre, double kilograms)
{
    const placement::Interval allowed = m_limits.allowed(Axis::X, kilograms);
    const placement::Interval wanted = m_limitsWithMargin.allowed(Axis::X, kilograms);
    double shiftMm = 0;
    if (centre.x < allowed.low && m_builder.fixed().items.empty()) {
        const double spareMm = static_cast<double>(std::max<std::int64_t>(0, m_room[along] - layout.length)) / 1000;
        shiftMm = std::min(std::ceil((wanted.low < wanted.high ? wanted.low : allowed.low) - centre.x), spareMm);
    }
    m_estimate.shift = static_cast<Coord>(shiftMm * 1000);
    m_estimate.handling.adrift = m_estimate.shift > holdingGap ? 1 : 0;
    // The centre moves about half as far as the end of the load, and less across and up.
    m_estimate.excess += (2 * outside(centre.x + shiftMm, allowed) + 8 * outside(centre.y, m_limits.envelope(Axis::Y))
                          + 8 * outside(centre.z, m_limits.envelope(Axis::Z)))
                         / 1000;
    const double nearLimitMm = outside(centre.x + shiftMm, wanted);
    m_estimate.untidiness += perShift * (shiftMm + nearLimitMm) / 1000 + (shiftMm > 0 ? perWarning : 0)
                             + (nearLimitMm > 0 ? perWarning : 0) + perWeightHeight * centre.z * 1000 / m_room[up]
                             + perList * std::abs(centre.y * 1000 / m_room[across] - 0.5);
}

void RideEstimator::judgeOrder(Wall wall, Wall inFront, bool isLast)
{
    constexpr double heavyKg = heaviestStacked.toDouble();
    std::int32_t lastRow = inFront.empty() ? -1 : pieceOf(inFront.back()).type;
    Count changes = 0; // of package, within the wall
    Coord depth = 0;
    Coord left = m_room[across];
    Coord right = 0;
    Coord longestPiece = 0;
    double floorArea = 0;
    for (const SimpleBlock &stack : wall) {
        const guards::Orientation &piece = pieceOf(stack);
        const guards::Size size = stack.box.size();
        const bool isOnFloor = stack.box.low[up] == 0;
        if (std::exchange(lastRow, piece.type) != piece.type) {
            ++m_estimate.handling.fetches;
            changes += &stack != wall.data() ? 1 : 0;
        }
        if (piece.kg > heavyKg)
            m_estimate.handling.heavyStacked += stack.count[along] * (stack.count[up] - (isOnFloor ? 1 : 0));
        if (!isOnFloor && longestPiece - piece.size[along] > loadersReach.raw())
            m_estimate.handling.outOfReach += stack.count[up];
        if (piece.kg >= heavyPiece.toDouble() && !inFront.empty()) {
            double inFrontKg = 0;
            for (const SimpleBlock &other : inFront) {
                if (other.box.meets(stack.box, across) && other.box.meets(stack.box, up))
                    inFrontKg += pieceOf(other).kg * other.count[up];
            }
            m_estimate.untidiness += inFrontKg * lightGoodsRatio <= piece.kg ? perWarning / 3 : 0;
        }
        if (&stack != wall.data() && stack.orientation != (&stack - 1)->orientation)
            m_estimate.untidiness += piece.type == pieceOf(*(&stack - 1)).type ? perTurn : perTurn / 3;
        left = std::min(left, stack.box.low[across]);
        right = std::max(right, stack.box.high[across]);
        depth = std::max(depth, size[along]);
        longestPiece = std::max(longestPiece, piece.size[along]);
        floorArea += isOnFloor ? static_cast<double>(size[along]) * size[across] : 0;
    }
    // A deep wall goes in by as many rows at a time as are within reach.
    const Count rows = wall.front().count[along];
    m_estimate.handling.fetches +=
        changes > 0 ? (changes + 1) * ((rows - 1) / (1 + loadersReach.raw() / pieceOf(wall.front()).size[along])) : 0;
    m_estimate.untidiness += perFloorVoid * (isLast ? 0.1 : 1) * (depth - floorArea / m_room[across]) / metre;
    if (pieceOf(wall.front()).kg > heavyKg)
        m_estimate.untidiness += perOffCentre * std::abs(left + right - m_room[across]) / m_room[across];
    if (!inFront.empty() && wall.front().orientation != inFront.front().orientation
        && pieceOf(wall.front()).type == pieceOf(inFront.front()).type)
        m_estimate.untidiness += perTurn;
}

/// The sequence keeps the order of the stops among its own pieces, but not with the fixed ones.
void RideEstimator::judgeFixed(const WallLayout &layout)
{
    for (std::size_t index = 0; index < m_builder.fixed().items.size(); ++index) {
        const std::optional<int> &stop = m_problem.package(m_builder.fixed().items[index].package).stop;
        const Cuboid &box = m_builder.fixedBoxes()[index];
        for (const SimpleBlock &stack : stop ? Wall(layout.stacks) : Wall()) {
            const std::optional<int> &other = m_problem.package(pieceOf(stack).package).stop;
            if (other && box.meets(stack.box, across) && box.meets(stack.box, up)
                && (stack.box.low[along] > box.low[along] ? other > stop : other < stop))
                m_estimate.excess += 0.2;
        }
    }
}

Coord RideEstimator::heldUpTo(const SimpleBlock &stack, Wall neighbours, int axis, bool isTowardZero) const
{
    const Cuboid &box = stack.box;
    if (axis == along ? isTowardZero && neighbours.empty() && box.low[along] + m_estimate.shift <= holdingGap
                      : (isTowardZero ? box.low[across] : m_room[across] - box.high[across]) <= holdingGap)
        return box.high[up];
    // Sideways, the piece nearest the door is the first to lack a neighbour.
    const int other = axis == along ? across : along;
    const Coord face = axis == along ? box.high[across] - box.low[across] : pieceOf(stack).size[along];
    Coord held = box.low[up];
    const auto consider = [&](const Cuboid &beside) {
        const Coord gap = isTowardZero ? box.low[axis] - beside.high[axis] : beside.low[axis] - box.high[axis];
        if (guards::noneNegative(gap, holdingGap - gap, held - beside.low[up], beside.high[up] - held)
            && std::min(box.high[other], beside.high[other]) - std::max(box.high[other] - face, beside.low[other])
                   >= std::min(face, beside.high[other] - beside.low[other]) / 4)
            held = beside.high[up];
    };
    for (const SimpleBlock &neighbour : neighbours)
        consider(neighbour.box);
    for (const Cuboid &fixed : m_builder.fixedBoxes())
        consider(fixed);
    return std::min(held, box.high[up]);
}

void RideEstimator::push(Wall wall, Wall neighbours, int axis, bool isTowardZero)
{
    const bool isForward = axis == along && isTowardZero;
    m_free.clear();
    for (std::size_t index = wall.size(); index-- > 0;) {
        const SimpleBlock &stack = wall[index];
        const Cuboid &box = stack.box;
        FreePart part{heldUpTo(stack, neighbours, axis, isTowardZero), box.high[up]};
        if (part.from == part.to
            || !(axis == along ? m_mayTopple[stack.orientation].x : m_mayTopple[stack.orientation].y)) {
            m_free.push_back({.from = -1});
            continue;
        }
        const guards::Size &piece = pieceOf(stack).size;
        const double width = static_cast<double>(box.size()[axis == along ? across : along]) / m_room[across];
        m_estimate.untidiness += (isForward       ? perStepUp
                                  : axis == along ? 0
                                                  : perFreeFace)
                                 * width * (part.to - part.from) / metre;
        if (isForward) {
            const Coord blocked = std::max(part.from - box.low[up], box.low[up] == 0 ? 1 : 0);
            const std::int32_t looseLayers = (box.size()[up] - blocked) / piece[up];
            m_estimate.untidiness += perLooseLayer * width * looseLayers;
        }
        part.pieces =
            (stack.count[up] - (part.from - box.low[up]) / piece[up]) * (axis == along ? 1 : stack.count[along]);
        for (std::size_t later = 0; later < m_free.size(); ++later) {
            FreePart &above = m_free[later];
            const Cuboid &upper = wall[wall.size() - 1 - later].box;
            if (above.from == box.high[up] && upper.low[up] == above.from && upper.meets(box, across)) {
                part.to = std::max(part.to, above.to);
                part.pieces += std::exchange(above.pieces, 0);
            }
        }
        const double base = axis == along ? piece[along] : box.size()[across];
        const double tooHigh = part.to - part.from - base * 10 / (isForward ? forwardTenths : sidewaysTenths);
        if (tooHigh > 0 && axis == along && !isTowardZero)
            m_estimate.untidiness += perTopplingToTheDoor * width * tooHigh / metre;
        else if (tooHigh > 0)
            m_estimate.handling.toppling += std::exchange(part.pieces, 0);
        m_free.push_back(part);
    }
}

} // namespace loadwright::walls
