#pragma once

#include "engine/binpacking/bounds/cover.h"
#include "engine/search/incumbent.h"
#include "engine/search/stoppable_budget.h"

#include <atomic>
#include <functional>
#include <mutex>

namespace loadwright::binpacking {

/// The cheapest packing of an instance so far, and the best bound on it. Any thread may call it.
class CheapestPacking {
public:
    /// Each is called on an improvement, one call at a time. Either may be unset.
    struct Listener {
        std::function<void(const Packing &)> onPacking{};
        std::function<void(Scaled)> onBound{};
    };

    CheapestPacking(const Instance &instance, const Budget &budget, Listener listener);

    /// The packing holds every piece.
    void offer(Packing packing);
    /// No packing costs less.
    void raiseBound(Scaled bound);
    /// Each holds for every packing that is cheaper than the present one. They raise the bound together.
    void addCovers(const std::vector<Cover> &covers);
    void addDualValues(const DualValues &dualValues);

    [[nodiscard]] const Instance &instance() const { return m_instance; }
    /// `noPacking` until one is offered.
    [[nodiscard]] Scaled cost() const { return m_cost; }
    [[nodiscard]] Scaled bound() const { return m_bound; }
    [[nodiscard]] bool hasPacking() const { return m_cost < noPacking; }
    [[nodiscard]] Packing packing() const;
    [[nodiscard]] std::vector<Cover> covers() const;
    /// The first and the latest few that were added.
    [[nodiscard]] std::vector<DualValues> dualValues() const;
    /// The packing is proved best, or it is proved that there is none.
    [[nodiscard]] bool isSettled() const { return m_bound >= m_cost; }
    /// Also expires once the instance is settled.
    [[nodiscard]] const Budget &budget() const { return m_search.budget(); }
    /// Ends every search that works for it.
    void stop() { m_search.stop(); }

private:
    const Instance &m_instance;
    Listener m_listener;
    StoppableBudget m_search;
    std::atomic<Scaled> m_cost = noPacking;
    std::atomic<Scaled> m_bound = 0;
    mutable std::mutex m_mutex;
    Packing m_packing;
    std::vector<Cover> m_covers;
    std::vector<DualValues> m_dualValues;
};

/// Bounds may be offered only for an instance with all of the model's pieces, under `least-cost` or `least-waste`.
enum class Bounds : std::uint8_t { Offer, Keep };

/// Passes the cheapest packings on to the incumbent as plans.
[[nodiscard]] CheapestPacking::Listener publishTo(Incumbent &incumbent, const Instance &instance, Bounds bounds);
/// Passes on the proof, if there is one. The instance has all of the model's pieces.
void publishProof(Incumbent &incumbent, const CheapestPacking &cheapest);

/// A fleet to aim at, by type: one that meets the covers and costs less than the cheapest packing's. At a caution of 0
/// it is the cheapest; towards 1 it has ever more room to spare. Empty when none is found.
[[nodiscard]] std::optional<std::vector<Count>> promisingFleet(const CheapestPacking &cheapest, double caution);

} // namespace loadwright::binpacking
