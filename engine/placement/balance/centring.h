// Where a load's centre of gravity is, and where the envelope and the axle limits want it. All in mm.
#pragma once

#include "engine/model/plan.h"
#include "engine/placement/balance/balance_limits.h"

namespace loadwright::placement {

class Centring {
public:
    /// Holds for every arrangement of this load's pieces.
    Centring(const Problem &problem, const Load &load, const BalanceLimits &limits);

    [[nodiscard]] double weightOf(const Item &item) const { return m_problem.package(item.package).weight.toDouble(); }
    [[nodiscard]] double totalWeight() const { return m_weight; }
    [[nodiscard]] double centre(const Load &load, Axis axis) const;
    /// The least move that brings a centre into its interval; to the middle where the limits contradict each other.
    [[nodiscard]] double shortfall(double centre, Axis axis) const;
    /// How far a centre is outside, in shares of the inside size.
    [[nodiscard]] double excess(double centre, Axis axis) const;
    [[nodiscard]] double excess(const Load &load) const;

private:
    const Problem &m_problem;
    Extent m_room;
    double m_weight = 0;
    PerAxis<Interval> m_allowed;
};

} // namespace loadwright::placement
