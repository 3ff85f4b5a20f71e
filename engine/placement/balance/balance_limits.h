// Where a compartment's envelope and axle limits let the centre of gravity lie. All in mm and kg.
#pragma once

#include "engine/model/problem.h"

#include <algorithm>
#include <cmath>

namespace loadwright::placement {

/// Empty when `low` is above `high`.
struct Interval {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
};

class BalanceLimits {
public:
    /// Only `axleShare` of each axle limit may be used.
    BalanceLimits(const CargoSpace &space, const Vehicle &vehicle, double axleShare = 1);
    BalanceLimits(const Problem &problem, CompartmentIndex c, double axleShare = 1)
        : BalanceLimits(problem.space(c), problem.vehicleOf(c), axleShare)
    {}

    [[nodiscard]] bool isLimited() const { return m_isLimited; }
    /// Endless along an axis that is not limited, or whose size the compartment lacks.
    [[nodiscard]] const Interval &envelope(Axis axis) const { return m_envelope[axis]; }
    /// The envelope, narrowed by the lever rule for a load of this weight, which is positive.
    [[nodiscard]] Interval allowed(Axis axis, double kilograms) const
    {
        Interval allowed = m_envelope[axis];
        for (std::size_t a = 0; axis == Axis::X && a < m_axles.size(); ++a) {
            const double furthest = m_axles[a].pivot + m_axles[a].mostMoment / kilograms;
            if (std::signbit(m_axles[a].mostMoment))
                allowed.low = std::max(allowed.low, furthest);
            else
                allowed.high = std::min(allowed.high, furthest);
        }
        return allowed;
    }

private:
    struct LimitedAxle {
        double pivot = 0;
        double mostMoment = 0; ///< about the pivot, with the sign of Axle::leverMm
    };

    PerAxis<Interval> m_envelope;
    std::vector<LimitedAxle> m_axles;
    bool m_isLimited = false;
};

/// The compartment's limit on a measure. Limits on all the axles make a weight limit.
[[nodiscard]] std::optional<Amount> limitWithAxles(const Problem &problem, CompartmentIndex compartment,
                                                   MeasureIndex measure);

} // namespace loadwright::placement
