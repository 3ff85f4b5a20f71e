#include "engine/binpacking/bounds/fleet_tree.h"

#include <algorithm>
#include <cmath>

namespace loadwright::binpacking {

FleetTree::FleetTree(const Instance &instance, const FleetRelaxation &relaxation)
    : m_instance(instance)
    , m_relaxation(relaxation)
    , m_program(instance, relaxation)
    , m_branchingOrder(indices(instance.types().size() + relaxation.typeOf.size()))
{
    std::ranges::stable_sort(std::span(m_branchingOrder).first(instance.types().size()), std::greater{},
                             [&](BinIndex t) { return instance.types()[t].cost; });
    restart(0);
}

void FleetTree::restart(double margin)
{
    m_program.setMargin(margin);
    m_isExact = margin == 0;
    FleetRanges all;
    for (const BinType &type : m_instance.types())
        all.push_back({0, type.count});
    for (const BinIndex t : m_relaxation.typeOf)
        all.push_back({0, m_instance.types()[t].count});
    m_open = {{0, std::move(all)}};
    m_closedBound = noPacking;
    m_best = {};
    m_rootDualValues.reset();
}

Scaled FleetTree::bound() const
{
    if (!m_isExact)
        return 0;
    return m_open.empty() ? m_closedBound : std::min(m_closedBound, m_open.begin()->first);
}

void FleetTree::step(Scaled below, const Budget &budget)
{
    constexpr std::size_t mostOpenNodes = 20'000;
    Node node{std::move(m_open.begin()->second), m_open.begin()->first};
    m_open.erase(m_open.begin());
    const auto cutoff = [&] { return std::min(below, m_best.cost); };
    const auto isOpen = [&] { return node.bound < cutoff() && m_open.size() < mostOpenNodes; };
    if (const std::optional<FleetLpSolution> solution =
            isOpen() ? m_program.solve(node.ranges, cutoff(), budget) : std::nullopt) {
        node.bound = boundOf(node, *solution);
        const std::optional<std::size_t> fractional = fractionalIn(*solution);
        if (!fractional)
            keepIfBest(*solution, cutoff());
        if (isOpen() && fractional) {
            const double bins = solution->bins[*fractional];
            return split(node, *fractional, static_cast<Count>(bins), bins - std::floor(bins) > 0.5);
        }
        if (isOpen() && m_isExact && splitAround(node, *solution))
            return;
    }
    m_closedBound = std::min(m_closedBound, node.bound);
}

Scaled FleetTree::boundOf(const Node &node, const FleetLpSolution &solution)
{
    if (!m_isExact)
        return static_cast<Scaled>(std::min(std::ceil(solution.cost * (1 - 1e-9)), static_cast<double>(noPacking)));
    m_work += static_cast<std::int64_t>(4 * m_instance.itemTypeCount() * m_relaxation.typeOf.size()
                                        * m_instance.dimensions());
    const DualPrices prices = m_program.prices();
    if (!m_rootDualValues)
        m_rootDualValues = prices.dualValues();
    Scaled fewestBins = 0;
    for (BinIndex t = 0; t < m_instance.types().size(); ++t)
        fewestBins += m_instance.types()[t].cost * node.ranges[t].least;
    return std::max({node.bound, fewestBins, prices.bound(node.ranges)});
}

std::optional<std::size_t> FleetTree::fractionalIn(const FleetLpSolution &solution) const
{
    const auto range = std::ranges::find_if(m_branchingOrder, [&](std::size_t i) {
        return std::abs(solution.bins[i] - std::round(solution.bins[i])) > 1e-6 * (1 + solution.bins[i] / 10);
    });
    return range == m_branchingOrder.end() ? std::nullopt : std::optional(*range);
}

void FleetTree::keepIfBest(const FleetLpSolution &solution, Scaled below)
{
    RelaxedFleet fleet{.cost = 0};
    for (const BinIndex t : m_relaxation.typeOf) {
        fleet.bins.push_back(std::llround(solution.bins[m_instance.types().size() + fleet.bins.size()]));
        fleet.cost += m_instance.types()[t].cost * fleet.bins.back();
    }
    if (solution.overflows || fleet.cost >= below)
        return;
    fleet.shares = m_program.shares();
    m_best = std::move(fleet);
}

/// The LP's fleet is whole, but the exact bound is a little below it. Parts it from the other fleets of the node, one
/// type at a time. False when there are no others.
bool FleetTree::splitAround(const Node &node, const FleetLpSolution &solution)
{
    for (BinIndex t = 0; t < m_instance.types().size(); ++t) {
        const auto [least, most] = node.ranges[t];
        if (const Count bins = std::llround(solution.bins[t]); bins > least && least < most) {
            split(node, t, std::min(bins, most) - 1, false);
            return true;
        }
    }
    for (BinIndex t = 0; t < m_instance.types().size(); ++t) {
        if (const auto [least, most] = node.ranges[t]; least < most) {
            split(node, t, least, true);
            return true;
        }
    }
    return false;
}

void FleetTree::split(const Node &node, std::size_t range, Count lowerMost, bool upperFirst)
{
    const auto [least, most] = node.ranges[range];
    for (const bool upper : {!upperFirst, upperFirst}) {
        FleetRanges child = node.ranges;
        child[range] =
            upper ? CountRange{std::max(least, lowerMost + 1), most} : CountRange{least, std::min(most, lowerMost)};
        if (holdsAFleet(child))
            m_open.emplace_hint(m_open.lower_bound(node.bound), node.bound, std::move(child));
    }
}

bool FleetTree::holdsAFleet(const FleetRanges &ranges) const
{
    const std::size_t types = m_instance.types().size();
    std::vector<CountRange> byRoles(types);
    for (RoleIndex role = 0; role < m_relaxation.typeOf.size(); ++role) {
        byRoles[m_relaxation.typeOf[role]].least += ranges[types + role].least;
        byRoles[m_relaxation.typeOf[role]].most += ranges[types + role].most;
    }
    for (BinIndex t = 0; t < types; ++t) {
        if (byRoles[t].least > ranges[t].most || byRoles[t].most < ranges[t].least)
            return false;
    }
    return std::ranges::all_of(ranges, [](const CountRange &range) { return range.least <= range.most; });
}

} // namespace loadwright::binpacking
