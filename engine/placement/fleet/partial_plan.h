#pragma once

#include "engine/model/plan.h"

namespace loadwright::fleet {

/// By package: the profit of a piece to the search. 0 is not on offer.
using PackageProfits = std::vector<double>;

[[nodiscard]] double profitOf(const Load &load, const PackageProfits &profits);
[[nodiscard]] bool holdsPins(const Load &load);

/// A plan being worked on, with the pieces and compartments that it does not use yet.
class PartialPlan {
public:
    PartialPlan(const Problem &problem, Plan plan);

    [[nodiscard]] const Plan &plan() const { return m_plan; }
    [[nodiscard]] const std::vector<Load> &loads() const { return m_plan.loads; }
    [[nodiscard]] Count waiting(PackageIndex p) const { return m_waiting[p]; }
    [[nodiscard]] Count spare(CompartmentIndex c) const { return m_spare[c]; }
    [[nodiscard]] double waitingProfit(const PackageProfits &profits) const;
    [[nodiscard]] Count waitingPieces(const PackageProfits &profits) const;
    /// Whether the pieces and a compartment are there for one more load like this.
    [[nodiscard]] bool canRepeat(const Load &load) const;

    void add(Load load);
    /// Gives the load these items in place of its own, which it returns.
    std::vector<Item> exchange(std::size_t load, std::vector<Item> items);
    /// Unloads all but the pinned pieces, and returns what the load held.
    std::vector<Item> unload(std::size_t load);
    void dropEmptyLoads();

private:
    void account(const std::vector<Item> &items, Count sign);

    Plan m_plan;
    std::vector<Count> m_waiting;
    std::vector<Count> m_spare;
};

} // namespace loadwright::fleet
