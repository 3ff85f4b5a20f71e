#pragma once

#include "engine/knapsack/profit.h"
#include "engine/search/run.h"
#include "engine/search/stoppable_budget.h"

namespace loadwright::knapsack {

/// The best packing and bounds of a search for value, in the model's terms. It passes improvements on to the run's
/// incumbent, and stops its budget when nothing better can be found. Any thread may call it.
class BestSelection {
public:
    BestSelection(const CapacityModel &model, const Run &run);

    /// A packing as good as the best replaces it, so that searches can drift, but the incumbent is not told.
    void offer(Packing packing);
    /// No packing that the weights cover has a greater total.
    void offerBound(const ProfitWeights &weights, Scaled bound);
    /// No packing is better than the best one offered.
    void prove();
    /// Ends the search without a proof.
    void abandon() { m_search.stop(); }

    [[nodiscard]] Packing packing() const;
    [[nodiscard]] Profit profit() const;
    /// Whether the best packing holds every required piece of the model.
    [[nodiscard]] bool isFull() const { return profit().hasSameRequired(m_required); }
    /// How much more a full packing might earn than the best, where that is full and has a bound.
    [[nodiscard]] std::optional<Scaled> gap() const;
    [[nodiscard]] const Budget &budget() const { return m_search.budget(); }

private:
    void publishBound();
    void settle();

    const CapacityModel &m_model;
    Incumbent &m_incumbent;
    Profit m_required;
    StoppableBudget m_search;

    mutable std::mutex m_mutex;
    Packing m_packing;
    Profit m_profit;
    std::optional<Scaled> m_fullBound;
    std::optional<std::pair<ProfitWeights, Scaled>> m_anyBound;
};

} // namespace loadwright::knapsack
