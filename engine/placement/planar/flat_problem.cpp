#include "engine/placement/planar/flat_problem.h"

#include "engine/placement/balance/balance_limits.h"
#include "engine/search/capacity_model.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace loadwright::planar {
namespace {

/// Profit stays exact in a double while a full sheet holds no more than this.
constexpr double mostProfit = 0x1p50;
constexpr double mostTilesByArea = 1e9;

Axis acrossAxis(const Problem &problem) { return problem.layout() == Layout::Side ? Axis::Z : Axis::Y; }

CompartmentIndex firstCompartment(const Problem &problem)
{
    const auto found = std::ranges::find_if(problem.compartments(), [](const Compartment &c) { return c.count > 0; });
    return static_cast<CompartmentIndex>(found - problem.compartments().begin());
}

} // namespace

std::optional<std::string> FlatProblem::objection(const Problem &problem)
{
    Count compartments = 0;
    for (const Compartment &compartment : problem.compartments())
        compartments += std::min<Count>(compartment.count, 2);
    if (compartments != 1)
        return std::string("it fills exactly one vehicle, and there ") + (compartments ? "are more" : "is none");

    const Extent room = problem.insideSize(firstCompartment(problem));
    const Axis axis = acrossAxis(problem);
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        for (const Extent &size : problem.orientations(p)) {
            if ((room.x * room[axis]).toDouble() > mostTilesByArea * (size.x * size[axis]).toDouble())
                return problem.package(p).id + " is too small beside the vehicle to lay out in a pattern";
        }
    }
    return std::nullopt;
}

FlatProblem::FlatProblem(Problem problem)
    : m_problem(std::move(problem))
    , m_compartment(firstCompartment(m_problem))
    , m_orientationsOf(m_problem.packages().size())
    , m_supply(m_problem.packages().size())
{
    collectOrientations();
    measureOrientations();
    groupByOutline();
    findBindingRules();
}

void FlatProblem::collectOrientations()
{
    for (PackageIndex p = 0; p < m_problem.packages().size(); ++p) {
        m_supply[p] = std::min(m_problem.quantity(p), m_problem.mostPiecesIn(p, m_compartment));
        for (const Extent &size : m_problem.orientations(p)) {
            if (m_supply[p] > 0 && m_problem.admits(size, m_compartment))
                m_orientations.push_back({.package = p, .extent = size});
        }
    }
}

void FlatProblem::measureOrientations()
{
    for (const Direction direction : bothDirections) {
        const Axis axis = axisOf(direction);
        std::int64_t step = 0;
        for (const FlatOrientation &orientation : m_orientations)
            step = std::gcd(step, orientation.extent[axis].raw());
        step = std::max<std::int64_t>(step, 1);
        m_step[direction] = Length::fromRaw(step);
        m_sheet.size[direction] = m_problem.insideSize(m_compartment)[axis].raw() / step;
        for (FlatOrientation &orientation : m_orientations)
            orientation.type.size[direction] = orientation.extent[axis].raw() / step;
    }

    Int128 divisor = 0;
    double fullSheet = 0;
    for (const FlatOrientation &orientation : m_orientations) {
        const Int128 value = m_problem.value(orientation.package).raw();
        divisor = greatestCommonDivisor(divisor, value);
        fullSheet =
            std::max(fullSheet, static_cast<double>(value) * areaOf(m_sheet.size) / areaOf(orientation.type.size));
    }
    m_valueStep = Money::fromRaw(std::max({Int128{1}, divisor, static_cast<Int128>(fullSheet / mostProfit)}));
    for (FlatOrientation &orientation : m_orientations) {
        const auto profit =
            static_cast<TileProfit>(divideUp(m_problem.value(orientation.package).raw(), m_valueStep.raw()));
        orientation.type.profit = std::max<TileProfit>(profit, m_problem.mustLoad(orientation.package) ? 1 : 0);
    }
}

void FlatProblem::groupByOutline()
{
    std::ranges::stable_sort(m_orientations, {}, [](const FlatOrientation &orientation) {
        return std::pair(orientation.type.size, -orientation.type.profit);
    });
    std::vector<FlatOrientation> leaders;
    std::vector<FlatOrientation> others;
    for (FlatOrientation &orientation : m_orientations) {
        const bool leads = leaders.empty() || leaders.back().type.size != orientation.type.size;
        if (leads)
            m_sheet.types.push_back(orientation.type);
        orientation.outline = static_cast<TileTypeIndex>(m_sheet.types.size() - 1);
        (leads ? leaders : others).push_back(orientation);
    }
    m_orientations = std::move(leaders);
    m_orientations.insert(m_orientations.end(), others.begin(), others.end());
    for (TileTypeIndex index = 0; index < m_orientations.size(); ++index)
        m_orientationsOf[m_orientations[index].package].push_back(index);
}

void FlatProblem::findBindingRules()
{
    m_rules.balance = placement::BalanceLimits(m_problem, m_compartment).isLimited();
    std::optional<int> someStop;
    double pressurePerSpan = 0;
    double weightPerArea = 0;
    Span lowest = m_sheet.size[across];
    for (const FlatOrientation &orientation : m_orientations) {
        if (const std::optional<int> stop = m_problem.package(orientation.package).stop) {
            m_rules.stops = m_rules.stops || (someStop && someStop != stop);
            someStop = stop;
        }
        const Spans &size = orientation.type.size;
        pressurePerSpan = std::max(pressurePerSpan, pressureOf(orientation) / static_cast<double>(size[across]));
        weightPerArea = std::max(weightPerArea, weightKg(orientation) / areaOf(size));
        lowest = std::min(lowest, size[across]);
    }
    if (m_problem.layout() != Layout::Side)
        return;
    for (const FlatOrientation &orientation : m_orientations) {
        const Span headroom = m_sheet.size[across] - orientation.type.size[across];
        if (headroom < lowest)
            continue;
        const Package &package = m_problem.package(orientation.package);
        m_rules.support = !m_problem.support().isZero();
        if (guards::maxPressureOn(package) < pressurePerSpan * static_cast<double>(headroom))
            m_rules.pressure = true;
        if (guards::maxLoadKg(package) <= weightPerArea * areaOf({m_sheet.size[along], headroom}))
            m_rules.carriedLoad = true;
    }
}

bool FlatProblem::limitsStacking() const
{
    const auto differsInDepth = [&](const FlatOrientation &orientation) {
        return orientation.extent.y != m_orientations[0].extent.y;
    };
    return m_rules.bearing() || (m_rules.support && std::ranges::any_of(m_orientations, differsInDepth));
}

Axis FlatProblem::axisOf(Direction direction) const { return direction == along ? Axis::X : acrossAxis(m_problem); }

Box FlatProblem::boxOf(const Tile &tile) const
{
    assert(tile.high(along) <= m_sheet.size[along] && tile.high(across) <= m_sheet.size[across]);
    Box box{{}, m_orientations[tile.type].extent};
    if (m_problem.layout() == Layout::Side)
        box.low.y = (m_problem.insideSize(m_compartment).y - box.size.y) / 2;
    for (const Direction direction : bothDirections)
        box.low[axisOf(direction)] = m_step[direction] * tile.low[direction];
    return box;
}

Load FlatProblem::loadOf(const Pattern &pattern) const
{
    Load load{.compartment = m_compartment};
    load.items.reserve(pattern.size());
    for (const Tile &tile : pattern)
        load.items.push_back({.package = m_orientations[tile.type].package, .box = boxOf(tile)});
    return load;
}

double FlatProblem::weightKg(const FlatOrientation &orientation) const
{
    return m_problem.package(orientation.package).weight.toDouble();
}

double FlatProblem::pressureOf(const FlatOrientation &orientation) const
{
    return guards::pressureUnder(m_problem.package(orientation.package), orientation.extent);
}

std::optional<Objective> FlatProblem::objectiveBound(TileProfit profit) const
{
    const Money value = m_valueStep * profit;
    if (m_problem.goal() == Goal::MostValue)
        return Objective(value);
    if (m_problem.goal() == Goal::NetValue)
        return Objective(std::max(Money{}, value - m_problem.compartment(m_compartment).cost));
    return std::nullopt;
}

} // namespace loadwright::planar
