// The link between a time and the pieces that last so long. A plan's time is always a whole number of pieces divided
// by one of the demands; such times are the *candidates*, and only they need to be tried.
#pragma once

#include "engine/search/budget.h"
#include "engine/search/capacity_model.h"

namespace loadwright::supply {

class Demands {
public:
    explicit Demands(const Problem &problem);

    /// It has one item type for each row.
    [[nodiscard]] const CapacityModel &model() const { return m_model; }
    [[nodiscard]] Rate demand(ItemTypeIndex k) const { return m_demands[k]; }

    /// By item type: the pieces that go whatever the time. At first, all that are `required`.
    [[nodiscard]] const std::vector<Count> &floor() const { return m_floor; }
    /// For when not all required pieces go: these do, and no more of their rows.
    void settleFor(std::vector<Count> pieces);

    /// By item type, for a time up to longestByQuantity().
    [[nodiscard]] std::vector<Count> needs(const Objective &time) const;
    [[nodiscard]] Objective longestByQuantity() const;
    /// The longest time whose needs are within the quantities and, measure by measure, the summed capacity.
    [[nodiscard]] Objective longestByCapacity(const Budget &budget) const;
    /// Equation 7 of Song et al. for the tightest measure: the same without whole pieces.
    [[nodiscard]] double longestRelaxed() const;

    /// The first candidate from this time on, give or take rounding.
    [[nodiscard]] Objective candidateFrom(double time) const;
    [[nodiscard]] Objective candidateAfter(const Objective &time) const;
    /// The time is positive.
    [[nodiscard]] Objective candidateBefore(const Objective &time) const;
    /// A candidate about half way, above `low` and up to `high`, which is a candidate itself.
    [[nodiscard]] Objective candidateBetween(const Objective &low, const Objective &high) const;

private:
    template <class Pieces>
    [[nodiscard]] Objective earliest(Pieces piecesOf) const;

    CapacityModel m_model;
    std::vector<Rate> m_demands;       ///< by item type; 0 for none
    std::vector<ItemTypeIndex> m_used; ///< the item types with a demand
    std::vector<Count> m_floor;
};

} // namespace loadwright::supply
