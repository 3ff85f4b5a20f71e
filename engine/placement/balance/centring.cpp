#include "engine/placement/balance/centring.h"

#include <algorithm>

namespace loadwright::placement {

Centring::Centring(const Problem &problem, const Load &load, const BalanceLimits &limits)
    : m_problem(problem)
    , m_room(problem.insideSize(load.compartment))
{
    for (const Item &item : load.items)
        m_weight += weightOf(item);
    if (m_weight == 0)
        return;
    for (const Axis axis : allAxes)
        m_allowed[axis] = limits.allowed(axis, m_weight);
}

double Centring::centre(const Load &load, Axis axis) const
{
    double moment = 0;
    for (const Item &item : load.items)
        moment += weightOf(item) * item.box.centre(axis);
    return m_weight == 0 ? 0 : moment / m_weight;
}

double Centring::shortfall(double centre, Axis axis) const
{
    const Interval &allowed = m_allowed[axis];
    if (allowed.low > allowed.high)
        return (allowed.low + allowed.high) / 2 - centre;
    return std::clamp(centre, allowed.low, allowed.high) - centre;
}

double Centring::excess(double centre, Axis axis) const
{
    constexpr double rounding = 1e-11; // well inside what the checker allows for floating point
    const double share =
        std::max(m_allowed[axis].low - centre, centre - m_allowed[axis].high) / m_room[axis].toDouble();
    return share > rounding ? share : 0;
}

double Centring::excess(const Load &load) const
{
    double total = 0;
    for (const Axis axis : allAxes)
        total += excess(centre(load, axis), axis);
    return total;
}

} // namespace loadwright::placement
