#include "engine/placement/blocks/balance_estimate.h"

namespace loadwright::blocks {

void BalanceEstimate::Moments::add(double weight, const Box &box)
{
    kg += weight;
    for (int axis = 0; axis < 3; ++axis)
        moment[axis] += weight * box.centre(allAxes[axis]);
    for (const int axis : {along, across}) {
        low[axis] = std::min(low[axis], box.low[allAxes[axis]].toDouble());
        high[axis] = std::max(high[axis], box.high(allAxes[axis]).toDouble());
    }
}

BalanceEstimate::BalanceEstimate(const FillInstance &instance)
    : m_instance(instance)
    , m_step(instance.step.toDouble())
    , m_limits(instance.problem, instance.compartment)
{
    for (int axis = 0; axis < 3; ++axis)
        m_room[axis] = instance.problem.insideSize(instance.compartment)[allAxes[axis]].toDouble();
    for (const SimpleBlock &simple : instance.fixed)
        m_fixed.add(instance.typeOf(simple.orientation).kg, instance.boxOf(simple.orientation, simple.box.low));
}

void BalanceEstimate::add(Moments &moments, const Block &block, const Placement &placement) const
{
    moments.kg += block.kg;
    moments.moment[up] += block.kg * (m_step * placement.box.low[up] + block.centre[up]);
    for (const int axis : {along, across}) {
        const double low = m_step * placement.box.low[axis];
        const double high = m_step * placement.box.high[axis];
        const double centre = isHigh(placement.corner, axis) ? high - block.centre[axis] : low + block.centre[axis];
        moments.moment[axis] += block.kg * (axis == m_instance.flatAxis ? m_room[axis] / 2 : centre);
        moments.low[axis] = std::min(moments.low[axis], low);
        moments.high[axis] = std::max(moments.high[axis], high);
    }
}

double BalanceEstimate::miss(const Moments &moments) const
{
    if (moments.kg == 0)
        return 0;
    double total = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const placement::Interval allowed = m_limits.allowed(allAxes[axis], moments.kg);
        const double centre = moments.moment[axis] / moments.kg;
        placement::Interval reach{centre, centre};
        if (axis != up && axis != m_instance.flatAxis && m_instance.fixed.empty())
            reach = {centre - moments.low[axis], centre + m_room[axis] - moments.high[axis]};
        const double gap = std::max({allowed.low - reach.high, reach.low - allowed.high, allowed.low - allowed.high});
        total += std::max(0.0, gap / m_room[axis] - 1e-10);
    }
    return total;
}

} // namespace loadwright::blocks
