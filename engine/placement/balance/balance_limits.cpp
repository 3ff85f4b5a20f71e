#include "engine/placement/balance/balance_limits.h"

namespace loadwright::placement {

BalanceLimits::BalanceLimits(const Compartment &compartment, double axleShare)
    : m_isLimited(compartment.maxFront || compartment.maxRear)
{
    for (const Axis axis : allAxes) {
        const Envelope &envelope = compartment.envelope[axis];
        if (!envelope.isLimited() || !compartment.size[axis])
            continue;
        const double perPercent = compartment.size[axis]->toDouble() / 100;
        m_envelope[axis] = {envelope.min.toDouble() * perPercent, envelope.max.toDouble() * perPercent};
        m_isLimited = true;
    }
    if (!compartment.frontAxle)
        return;
    m_frontAxle = compartment.frontAxle->toDouble();
    m_rearAxle = compartment.rearAxle->toDouble();
    if (compartment.maxFront)
        m_mostFrontMoment = axleShare * compartment.maxFront->toDouble() * (m_rearAxle - m_frontAxle);
    if (compartment.maxRear)
        m_mostRearMoment = axleShare * compartment.maxRear->toDouble() * (m_rearAxle - m_frontAxle);
}

std::optional<Amount> limitWithAxles(const Problem &problem, CompartmentIndex compartment, MeasureIndex measure)
{
    const std::optional<Amount> limit = problem.limit(compartment, measure);
    const Compartment &row = problem.compartment(compartment);
    if (measure != weightMeasure || !row.maxFront || !row.maxRear)
        return limit;
    const Amount onAxles = asAmount(*row.maxFront + *row.maxRear);
    return std::min(limit.value_or(onAxles), onAxles);
}

} // namespace loadwright::placement
