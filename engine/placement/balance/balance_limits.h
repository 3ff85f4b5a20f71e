// Where a compartment's envelope and axle limits let the centre of gravity lie. All in mm and kg.
#pragma once

#include "engine/model/problem.h"

#include <algorithm>

namespace loadwright::placement {

/// Empty when `low` is above `high`.
struct Interval {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
};

class BalanceLimits {
public:
    /// Only `axleShare` of each axle limit may be used.
    explicit BalanceLimits(const Compartment &compartment, double axleShare = 1);

    [[nodiscard]] bool isLimited() const { return m_isLimited; }
    /// Endless along an axis that is not limited, or whose size the compartment lacks.
    [[nodiscard]] const Interval &envelope(Axis axis) const { return m_envelope[axis]; }
    /// The envelope, narrowed by the lever rule for a load of this weight, which is positive.
    [[nodiscard]] Interval allowed(Axis axis, double kilograms) const
    {
        if (axis != Axis::X)
            return m_envelope[axis];
        return {std::max(m_envelope.x.low, m_rearAxle - m_mostFrontMoment / kilograms),
                std::min(m_envelope.x.high, m_frontAxle + m_mostRearMoment / kilograms)};
    }

private:
    PerAxis<Interval> m_envelope;
    double m_frontAxle = 0;
    double m_rearAxle = 0;
    double m_mostFrontMoment = std::numeric_limits<double>::infinity(); ///< about the rear axle
    double m_mostRearMoment = std::numeric_limits<double>::infinity();  ///< about the front axle
    bool m_isLimited = false;
};

/// The compartment's limit on a measure. Two axle limits make a weight limit.
[[nodiscard]] std::optional<Amount> limitWithAxles(const Problem &problem, CompartmentIndex compartment,
                                                   MeasureIndex measure);

} // namespace loadwright::placement
