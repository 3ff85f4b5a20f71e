#pragma once

#include "engine/knapsack/worth.h"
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
    /// No packing that the tariff covers has a greater total.
    void offerBound(const Tariff &tariff, Units bound);
    /// No packing is better than the best one offered.
    void prove();
    /// Ends the search without a proof.
    void abandon() { m_search.stop(); }

    [[nodiscard]] Packing packing() const;
    [[nodiscard]] Worth worth() const;
    /// Whether the best packing holds every required piece of the model.
    [[nodiscard]] bool isFull() const { return worth().hasSameRequired(m_required); }
    /// How much more a full packing might be worth than the best, where that is full and has a bound.
    [[nodiscard]] std::optional<Units> gap() const;
    [[nodiscard]] const Budget &budget() const { return m_search.budget(); }

private:
    void publishBound();
    void settle();

    const CapacityModel &m_model;
    Incumbent &m_incumbent;
    Worth m_required;
    StoppableBudget m_search;

    mutable std::mutex m_mutex;
    Packing m_packing;
    Worth m_worth;
    std::optional<Units> m_fullBound;
    std::optional<std::pair<Tariff, Units>> m_anyBound;
};

} // namespace loadwright::knapsack
