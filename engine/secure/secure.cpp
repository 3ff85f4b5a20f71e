// A piece that nothing holds in a direction slides there if friction is too little, and tips with what stands on it
// if its base is too short. Top-over straps hold such pieces, one section across the vehicle at a time.
#include "engine/secure/secure.h"

#include "engine/secure/blocking.h"
#include "engine/secure/forces.h"
#include "engine/secure/voids.h"

#include <algorithm>
#include <cmath>

namespace loadwright {
namespace {

/// Shorter pieces share the straps of one section, under an edge board.
constexpr Length shortestSection = Length::whole(1200);

/// What one piece asks of the straps in one direction.
struct StrapDemand {
    double slidingKg = 0; ///< the push that friction does not take
    double friction = 1;
    double tippingKg = 0; ///< the downward force that it lacks, with its stack; counted at the foot of the stack
    bool isLoose = false;
};

/// A part of a piece's weight, on one of those under it.
struct WeightShare {
    ItemIndex lower = 0;
    ItemIndex upper = 0;
    double share = 0;
};

std::optional<Count> sumOfLashings(const std::vector<LashedBlock> &blocks)
{
    Count sum = 0;
    for (const LashedBlock &block : blocks) {
        if (!block.lashings)
            return std::nullopt;
        sum += *block.lashings;
    }
    return sum;
}

class SecuringPlanner {
public:
    SecuringPlanner(const Problem &problem, const Load &load)
        : m_problem(problem)
        , m_load(load)
        , m_settings(problem.data().settings)
        , m_solid(solidItems(load))
        , m_blocking(problem, load, m_solid)
    {
        std::vector<double> supported(load.items.size());
        for (const auto &[lower, upper] : facingPairs(load, m_solid, Axis::Z)) {
            if (box(lower).high(Axis::Z) != box(upper).low.z)
                continue;
            double area = 1;
            for (const Axis axis : {Axis::X, Axis::Y})
                area *= (std::min(box(lower).high(axis), box(upper).high(axis))
                         - std::max(box(lower).low[axis], box(upper).low[axis]))
                            .toDouble();
            m_bearings.push_back({lower, upper, area});
            supported[upper] += area;
        }
        for (WeightShare &bearing : m_bearings)
            bearing.share /= supported[bearing.upper];
        m_byCentre = m_solid;
        std::ranges::stable_sort(m_byCentre, {}, [&](ItemIndex item) { return centreOf(item); });
    }

    Securing plan()
    {
        Securing securing{.blocks = blocksWith(Voids::Open)};
        securing.lashings = securing.lashingsWithVoidsFilled = sumOfLashings(securing.blocks);
        std::vector<LoadVoid> gaps;
        for (const ForceDirection direction : allDirections) {
            for (const ItemIndex item : m_solid) {
                const std::optional<Box> gap = m_blocking.voidBefore(item, direction);
                if (gap && demandsOf(direction)[item].isLoose)
                    gaps.push_back({*gap, axisOf(direction)});
            }
        }
        securing.voids = joinVoids(std::move(gaps));
        if (!securing.voids.empty())
            securing.lashingsWithVoidsFilled = sumOfLashings(blocksWith(Voids::Filled));
        return securing;
    }

private:
    [[nodiscard]] const Box &box(ItemIndex item) const { return m_load.items[item].box; }
    [[nodiscard]] const Package &package(ItemIndex item) const { return m_problem.package(m_load.items[item].package); }
    [[nodiscard]] Length centreOf(ItemIndex item) const { return box(item).low.x + box(item).size.x / 2; }
    std::vector<StrapDemand> &demandsOf(ForceDirection direction)
    {
        return m_demands.at(static_cast<std::size_t>(direction));
    }

    /// A piece rides on the most slippery surface under it that is free to slide.
    void findSliding(std::vector<StrapDemand> &demands, const std::vector<bool> &held, const Acceleration &force) const
    {
        for (const ItemIndex item : m_solid)
            demands[item].friction = frictionOf(package(item));
        for (const auto &[lower, upper, share] : m_bearings) {
            if (!held[lower])
                demands[upper].friction = std::min(demands[upper].friction, demands[lower].friction);
        }
        for (const ItemIndex item : m_solid) {
            demands[item].slidingKg =
                held[item] ? 0 : package(item).weight.toDouble() * force.beyond(demands[item].friction);
            demands[item].isLoose = demands[item].slidingKg > 0;
        }
    }

    /// From the top down. A stack may tip at any of its joints, and the worst of them counts.
    void findTipping(std::vector<StrapDemand> &demands, const std::vector<bool> &held, const Acceleration &force,
                     Axis axis) const
    {
        std::vector<double> kg(demands.size());
        std::vector<double> kgTimesHeight(demands.size());
        const auto lackOf = [&](ItemIndex item) {
            const double own = package(item).weight.toDouble();
            const double base = box(item).size[axis].toDouble();
            const double moment =
                own * box(item).size.z.toDouble() / 2 + kgTimesHeight[item] - kg[item] * box(item).low.z.toDouble();
            const double standing = (own + kg[item]) * base / 2 * force.vertical;
            const bool tips =
                package(item).size.z && package(item).size[axis] && force.level * moment > standing * (1 + 1e-9);
            return std::max(demands[item].tippingKg, tips ? (force.whenTipping * moment - standing) / base : 0);
        };
        std::vector<double> passedOn(demands.size());
        for (auto at = m_bearings.rbegin(); at != m_bearings.rend(); ++at) {
            const auto &[lower, upper, share] = *at;
            if (held[upper] || held[lower])
                continue;
            const double own = package(upper).weight.toDouble();
            kg[lower] += share * (kg[upper] + own);
            kgTimesHeight[lower] +=
                share * (kgTimesHeight[upper] + own * (box(upper).low.z + box(upper).size.z / 2).toDouble());
            demands[lower].tippingKg += share * lackOf(upper);
            passedOn[upper] += share;
        }
        for (const ItemIndex item : m_solid) {
            const double lack = held[item] ? 0 : lackOf(item);
            demands[item].isLoose = demands[item].isLoose || lack > 0;
            demands[item].tippingKg = passedOn[item] > 1 - 1e-9 ? 0 : lack * (1 - passedOn[item]);
        }
        for (const auto &[lower, upper, share] : m_bearings)
            demands[upper].isLoose = demands[upper].isLoose || (!held[upper] && demands[lower].isLoose);
    }

    std::vector<LashedBlock> blocksWith(Voids voids)
    {
        for (const ForceDirection direction : allDirections) {
            const std::vector<bool> held = m_blocking.heldToward(direction, voids);
            const Acceleration force = accelerationOf(m_settings.transport, direction);
            demandsOf(direction).assign(m_load.items.size(), {});
            findSliding(demandsOf(direction), held, force);
            findTipping(demandsOf(direction), held, force, axisOf(direction));
        }
        std::vector<LashedBlock> blocks;
        for (auto first = m_byCentre.begin(); first != m_byCentre.end();) {
            // A section ends at a gap, and before a piece that no strap of its first would touch.
            const Length start = box(*first).low.x;
            Length end = box(*first).high(Axis::X);
            auto past = first + 1;
            for (; past != m_byCentre.end(); ++past) {
                const bool isSmall = box(*past).low.x <= end && box(*past).high(Axis::X) <= start + shortestSection;
                if (centreOf(*past) >= box(*first).high(Axis::X) && !isSmall)
                    break;
                end = std::max(end, box(*past).high(Axis::X));
            }
            if (LashedBlock block = blockOf({first, past}); !block.restraints.empty())
                blocks.push_back(std::move(block));
            first = past;
        }
        return blocks;
    }

    /// The upper hull of the section, as a strap lies on it.
    [[nodiscard]] std::vector<PerAxis<Length>> routeOver(std::span<const ItemIndex> section, Length x) const
    {
        const Length width = m_problem.insideSize(m_load.compartment).y;
        std::vector<PerAxis<Length>> corners;
        for (const ItemIndex item : section) {
            for (const Length y : {box(item).low.y, box(item).high(Axis::Y)})
                corners.push_back({x, std::clamp(y, Length(), width), box(item).high(Axis::Z)});
        }
        std::ranges::sort(corners);
        corners.push_back({x, width, Length()});
        std::vector<PerAxis<Length>> route{{x, Length(), Length()}};
        for (const PerAxis<Length> &next : corners) {
            while (route.size() > 1) {
                const PerAxis<Length> &a = route[route.size() - 2];
                const PerAxis<Length> &b = route.back();
                if ((b.y - a.y) * (next.z - a.z) < (b.z - a.z) * (next.y - a.y) || (next.z.isZero() && b.y == width))
                    break;
                route.pop_back();
            }
            route.push_back(next);
        }
        return route;
    }

    /// The downward force of one strap in newtons, from both its ends. Where a size is not given, they run at 45°.
    [[nodiscard]] double pressureOf(const LashedBlock &block) const
    {
        const auto sine = [](const PerAxis<Length> &floor, const PerAxis<Length> &edge) {
            return edge.z.isZero() ? 0
                                   : edge.z.toDouble() / std::hypot((edge.y - floor.y).toDouble(), edge.z.toDouble());
        };
        const bool isMeasured =
            m_problem.space(m_load.compartment).isMeasured.y && std::ranges::all_of(block.items, [&](ItemIndex item) {
                return package(item).size.y && package(item).size.z;
            });
        const auto &route = block.strapRoute;
        const double sines =
            isMeasured ? sine(route.front(), route[1]) + sine(route.back(), route[route.size() - 2]) : std::sqrt(2.0);
        return 10 * m_settings.strapTension.toDouble() * sines;
    }

    LashedBlock blockOf(std::span<const ItemIndex> section)
    {
        LashedBlock block;
        for (const ItemIndex item : section) {
            block.crossesFragileGoods = block.crossesFragileGoods || package(item).maxLoad == Mass();
            if (std::ranges::none_of(m_demands, [&](const auto &demands) { return demands[item].isLoose; }))
                continue;
            block.from = block.items.empty() ? box(item).low.x : std::min(block.from, box(item).low.x);
            block.to = std::max(block.to, box(item).high(Axis::X));
            block.items.push_back(item);
            block.weight += package(item).weight;
        }
        if (block.items.empty())
            return block;
        block.strapRoute = routeOver(section, block.from);
        const double pressure = pressureOf(block);
        double most = 0;
        for (const ForceDirection direction : allDirections) {
            StrapDemand sum;
            for (const ItemIndex item : block.items) {
                const StrapDemand &demand = demandsOf(direction)[item];
                sum.slidingKg += demand.slidingKg;
                sum.tippingKg += demand.tippingKg;
                sum.friction = demand.slidingKg > 0 ? std::min(sum.friction, demand.friction) : sum.friction;
            }
            if (sum.slidingKg == 0 && sum.tippingKg == 0)
                continue;
            const double newtons = accelerationOf(m_settings.transport, direction).safetyFactor * gravity;
            const auto straps = [&](double kg, double hold) {
                return kg == 0 ? 0 : hold > 0 ? newtons * kg / hold : std::numeric_limits<double>::infinity();
            };
            block.restraints.push_back(
                {direction, straps(sum.slidingKg, sum.friction * pressure), straps(sum.tippingKg, pressure / 2)});
            most = std::max(
                {most, block.restraints.back().strapsAgainstSliding, block.restraints.back().strapsAgainstTipping});
        }
        if (most < 1e9)
            block.lashings = std::max<Count>(1, static_cast<Count>(std::ceil(most - 1e-9)));
        return block;
    }

    const Problem &m_problem;
    const Load &m_load;
    const Settings &m_settings;
    std::vector<ItemIndex> m_solid;
    Blocking m_blocking;
    std::vector<WeightShare> m_bearings; ///< from the floor up
    std::vector<ItemIndex> m_byCentre;
    std::array<std::vector<StrapDemand>, allDirections.size()> m_demands;
};

} // namespace

std::string_view nameOf(ForceDirection direction)
{
    constexpr std::array names{"forward", "backward", "left", "right"};
    return names.at(static_cast<std::size_t>(direction));
}

Securing securingOf(const Problem &problem, const Load &load) { return SecuringPlanner(problem, load).plan(); }

} // namespace loadwright
