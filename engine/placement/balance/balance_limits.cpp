#include "engine/placement/balance/balance_limits.h"

namespace loadwright::placement {

BalanceLimits::BalanceLimits(const CargoSpace &space, const Vehicle &vehicle, double axleShare)
{
    for (const Axle &axle : vehicle.axles) {
        if (axle.limit)
            m_axles.push_back({axle.pivotMm, axleShare * axle.limit->toDouble() * axle.leverMm});
    }
    m_isLimited = !m_axles.empty();
    for (const Axis axis : allAxes) {
        if (const Envelope &envelope = space.envelope[axis]; envelope.isLimited()) {
            const double perPercent = space.size[axis].toDouble() / 100;
            m_envelope[axis] = {envelope.min.toDouble() * perPercent, envelope.max.toDouble() * perPercent};
            m_isLimited = true;
        }
    }
}

std::optional<Amount> limitWithAxles(const Problem &problem, CompartmentIndex compartment, MeasureIndex measure)
{
    const std::optional<Amount> limit = problem.limit(compartment, measure);
    const std::vector<Axle> &axles = problem.vehicleOf(compartment).axles;
    if (measure != weightMeasure || axles.empty()
        || !std::ranges::all_of(axles, [](const Axle &axle) { return axle.limit.has_value(); }))
        return limit;
    Amount onAxles;
    for (const Axle &axle : axles)
        onAxles += asAmount(axle.limit.value_or(Mass()));
    return std::min(limit.value_or(onAxles), onAxles);
}

} // namespace loadwright::placement
