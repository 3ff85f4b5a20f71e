#include "engine/placement/blocks/balance_estimate.h"

namespace loadwright::blocks {

void BalanceGauge::Tally::add(double weight, const Box &box)
{
    kg += weight;
    for (int axis = 0; axis < 3; ++axis)
        moment[axis] += weight * box.centre(allAxes[axis]);
    for (const int axis : {along, across}) {
        low[axis] = std::min(low[axis], box.low[allAxes[axis]].toDouble());
        high[axis] = std::max(high[axis], box.high(allAxes[axis]).toDouble());
    }
}

BalanceGauge::BalanceGauge(const Cargo &cargo)
    : m_cargo(cargo)
    , m_step(cargo.step.toDouble())
    , m_limits(cargo.problem.compartment(cargo.compartment))
{
    for (int axis = 0; axis < 3; ++axis)
        m_room[axis] = cargo.problem.room(cargo.compartment)[allAxes[axis]].toDouble();
    for (const Grid &grid : cargo.fixed)
        m_fixed.add(cargo.kindOf(grid.shape).kg, cargo.boxOf(grid.shape, grid.box.low));
}

void BalanceGauge::add(Tally &tally, const Block &block, const Placement &placement) const
{
    tally.kg += block.kg;
    tally.moment[up] += block.kg * (m_step * placement.box.low[up] + block.centre[up]);
    for (const int axis : {along, across}) {
        const double low = m_step * placement.box.low[axis];
        const double high = m_step * placement.box.high[axis];
        const double centre = isHigh(placement.corner, axis) ? high - block.centre[axis] : low + block.centre[axis];
        tally.moment[axis] += block.kg * (axis == m_cargo.flatAxis ? m_room[axis] / 2 : centre);
        tally.low[axis] = std::min(tally.low[axis], low);
        tally.high[axis] = std::max(tally.high[axis], high);
    }
}

double BalanceGauge::miss(const Tally &tally) const
{
    if (tally.kg == 0)
        return 0;
    double total = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const placement::Interval allowed = m_limits.allowed(allAxes[axis], tally.kg);
        const double centre = tally.moment[axis] / tally.kg;
        placement::Interval reach{centre, centre};
        if (axis != up && axis != m_cargo.flatAxis && m_cargo.fixed.empty())
            reach = {centre - tally.low[axis], centre + m_room[axis] - tally.high[axis]};
        const double gap = std::max({allowed.low - reach.high, reach.low - allowed.high, allowed.low - allowed.high});
        total += std::max(0.0, gap / m_room[axis] - 1e-10);
    }
    return total;
}

} // namespace loadwright::blocks
