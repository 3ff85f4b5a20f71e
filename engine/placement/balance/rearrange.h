// Moves that shift a load's centre of gravity along one axis toward where it is wanted. None moves a pinned piece or
// makes pieces overlap or stick out. They may break other rules, so the caller checks the result.
#pragma once

#include "engine/placement/balance/centring.h"

namespace loadwright::placement {

class Rearranger {
public:
    Rearranger(const Problem &problem, const Centring &centring, Load &load, Axis axis);

    /// Moves the load no further than it must, closing its gaps where it meets a wall.
    void slide();
    void mirror();
    /// Exchanges neighbouring slices across the axis, the denser toward the side that lacks weight.
    void reorderSlices();
    /// Mirrors and slides, one by one, the lanes that run along the axis, as cut by `across`.
    void shiftLanes(Axis across);

private:
    /// Pieces between two planes that no piece spans.
    struct Slice {
        std::vector<std::size_t> items;
        Length low;
        Length high;
        double weight = 0;
        bool isPinned = false;
    };

    [[nodiscard]] std::vector<Slice> cut(Axis axis) const;
    /// The slices across the axis that lie beyond every pinned one, and where their room starts.
    [[nodiscard]] std::pair<std::vector<Slice>, Length> movableSlices() const;
    [[nodiscard]] double shortfall() const { return m_centring.shortfall(m_centre, m_axis); }
    [[nodiscard]] bool isCentred() const { return m_centring.excess(m_centre, m_axis) == 0; }
    /// How far a group of this weight must move: in whole mm, where that does not overshoot.
    [[nodiscard]] Length distanceFor(double weight) const;
    [[nodiscard]] bool mayExchange(const Slice &a, const Slice &b) const;
    void move(Slice &slice, Length distance);
    void reflect(const Slice &slice, Length low, Length high);

    const Problem &m_problem;
    const Centring &m_centring;
    Load &m_load;
    Axis m_axis;
    Length m_room;
    double m_centre;
};

} // namespace loadwright::placement
