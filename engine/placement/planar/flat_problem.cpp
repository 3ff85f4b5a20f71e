#include "engine/placement/planar/flat_problem.h"

#include "engine/placement/balance/balance_limits.h"
#include "engine/search/capacity_model.h"

#include <algorithm>
#include <numeric>

namespace loadwright::planar {
namespace {

/// Worth stays exact in a double while a full sheet holds no more than this.
constexpr double mostWorth = 0x1p50;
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
        return std::string("it fills exactly one compartment, and there ") + (compartments ? "are more" : "is none");

    const Extent room = problem.room(firstCompartment(problem));
    const Axis axis = acrossAxis(problem);
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        for (const Extent &size : problem.orientations(p)) {
            if ((room.x * room[axis]).toDouble() > mostTilesByArea * (size.x * size[axis]).toDouble())
                return problem.package(p).id + " is too small beside the compartment to lay out in a pattern";
        }
    }
    return std::nullopt;
}

FlatProblem::FlatProblem(Problem problem)
    : m_problem(std::move(problem))
    , m_compartment(firstCompartment(m_problem))
    , m_stancesOf(m_problem.packages().size())
    , m_supply(m_problem.packages().size())
{
    collectStances();
    measureStances();
    groupByOutline();
    findBindingRules();
}

void FlatProblem::collectStances()
{
    for (PackageIndex p = 0; p < m_problem.packages().size(); ++p) {
        m_supply[p] = std::min(m_problem.quantity(p), m_problem.mostPiecesIn(p, m_compartment));
        for (const Extent &size : m_problem.orientations(p)) {
            if (m_supply[p] > 0 && m_problem.admits(size, m_compartment))
                m_stances.push_back({.package = p, .extent = size});
        }
    }
}

void FlatProblem::measureStances()
{
    for (const Direction direction : bothDirections) {
        const Axis axis = axisOf(direction);
        std::int64_t step = 0;
        for (const Stance &stance : m_stances)
            step = std::gcd(step, stance.extent[axis].raw());
        step = std::max<std::int64_t>(step, 1);
        m_step[direction] = Length::fromRaw(step);
        m_sheet.size[direction] = m_problem.room(m_compartment)[axis].raw() / step;
        for (Stance &stance : m_stances)
            stance.shape.size[direction] = stance.extent[axis].raw() / step;
    }

    Int128 divisor = 0;
    double fullSheet = 0;
    for (const Stance &stance : m_stances) {
        const Int128 value = m_problem.value(stance.package).raw();
        divisor = greatestCommonDivisor(divisor, value);
        fullSheet = std::max(fullSheet, static_cast<double>(value) * areaOf(m_sheet.size) / areaOf(stance.shape.size));
    }
    m_valueStep = Money::fromRaw(std::max({Int128{1}, divisor, static_cast<Int128>(fullSheet / mostWorth)}));
    for (Stance &stance : m_stances) {
        const auto worth = static_cast<Worth>(divideUp(m_problem.value(stance.package).raw(), m_valueStep.raw()));
        stance.shape.worth = std::max<Worth>(worth, m_problem.mustLoad(stance.package) ? 1 : 0);
    }
}

void FlatProblem::groupByOutline()
{
    std::ranges::stable_sort(m_stances, {},
                             [](const Stance &stance) { return std::pair(stance.shape.size, -stance.shape.worth); });
    std::vector<Stance> leaders;
    std::vector<Stance> others;
    for (Stance &stance : m_stances) {
        const bool leads = leaders.empty() || leaders.back().shape.size != stance.shape.size;
        if (leads)
            m_sheet.shapes.push_back(stance.shape);
        stance.outline = static_cast<ShapeIndex>(m_sheet.shapes.size() - 1);
        (leads ? leaders : others).push_back(stance);
    }
    m_stances = std::move(leaders);
    m_stances.insert(m_stances.end(), others.begin(), others.end());
    for (ShapeIndex index = 0; index < m_stances.size(); ++index)
        m_stancesOf[m_stances[index].package].push_back(index);
}

void FlatProblem::findBindingRules()
{
    m_rules.balance = placement::BalanceLimits(m_problem.compartment(m_compartment)).isLimited();
    std::optional<int> someStop;
    double pressurePerSpan = 0;
    double weightPerArea = 0;
    Span lowest = m_sheet.size[across];
    for (const Stance &stance : m_stances) {
        if (const std::optional<int> stop = m_problem.package(stance.package).stop) {
            m_rules.stops = m_rules.stops || (someStop && someStop != stop);
            someStop = stop;
        }
        const Spans &size = stance.shape.size;
        pressurePerSpan = std::max(pressurePerSpan, pressureOf(stance) / static_cast<double>(size[across]));
        weightPerArea = std::max(weightPerArea, weightKg(stance) / areaOf(size));
        lowest = std::min(lowest, size[across]);
    }
    if (m_problem.layout() != Layout::Side)
        return;
    for (const Stance &stance : m_stances) {
        const Span headroom = m_sheet.size[across] - stance.shape.size[across];
        if (headroom < lowest)
            continue;
        const Package &package = m_problem.package(stance.package);
        m_rules.support = !m_problem.support().isZero();
        if (package.maxPressure && package.maxPressure->toDouble() < pressurePerSpan * static_cast<double>(headroom))
            m_rules.pressure = true;
        if (package.maxLoad && package.maxLoad->toDouble() <= weightPerArea * areaOf({m_sheet.size[along], headroom}))
            m_rules.carriedLoad = true;
    }
}

bool FlatProblem::limitsStacking() const
{
    const auto differsInDepth = [&](const Stance &stance) { return stance.extent.y != m_stances[0].extent.y; };
    return m_rules.bearing() || (m_rules.support && std::ranges::any_of(m_stances, differsInDepth));
}

Axis FlatProblem::axisOf(Direction direction) const { return direction == along ? Axis::X : acrossAxis(m_problem); }

Box FlatProblem::boxOf(const Tile &tile) const
{
    Box box{{}, m_stances[tile.shape].extent};
    if (m_problem.layout() == Layout::Side)
        box.low.y = (m_problem.room(m_compartment).y - box.size.y) / 2;
    for (const Direction direction : bothDirections)
        box.low[axisOf(direction)] = m_step[direction] * tile.low[direction];
    return box;
}

Load FlatProblem::loadOf(const Pattern &pattern) const
{
    Load load{.compartment = m_compartment};
    load.items.reserve(pattern.size());
    for (const Tile &tile : pattern)
        load.items.push_back({.package = m_stances[tile.shape].package, .box = boxOf(tile)});
    return load;
}

double FlatProblem::weightKg(const Stance &stance) const { return m_problem.package(stance.package).weight.toDouble(); }

double FlatProblem::pressureOf(const Stance &stance) const
{
    return weightKg(stance) / (stance.extent.x * stance.extent.y).toDouble();
}

std::optional<Objective> FlatProblem::objectiveBound(Worth worth) const
{
    const Money value = m_valueStep * worth;
    if (m_problem.goal() == Goal::MostValue)
        return Objective(value);
    if (m_problem.goal() == Goal::NetValue)
        return Objective(std::max(Money{}, value - m_problem.compartment(m_compartment).cost));
    return std::nullopt;
}

} // namespace loadwright::planar
