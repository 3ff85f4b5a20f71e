#include "engine/binpacking/cheapest_packing.h"

#include <cassert>

namespace loadwright::binpacking {

CheapestPacking::CheapestPacking(const Instance &instance, const Budget &budget, Listener listener)
    : m_instance(instance)
    , m_listener(std::move(listener))
    , m_search(budget)
{}

void CheapestPacking::offer(Packing packing)
{
    std::erase_if(packing, [](const Bin &bin) { return bin.lots.empty() || bin.repeat == 0; });
    const Scaled cost = costOf(packing, m_instance.types());
    const std::lock_guard lock(m_mutex);
    assert(cost >= m_bound);
    if (cost >= m_cost)
        return;
    m_packing = std::move(packing);
    m_cost = cost;
    if (isSettled())
        stop();
    if (m_listener.onPacking)
        m_listener.onPacking(m_packing);
}

void CheapestPacking::raiseBound(Scaled bound)
{
    if (bound <= m_bound)
        return;
    const std::lock_guard lock(m_mutex);
    if (bound <= m_bound)
        return;
    assert(bound <= m_cost);
    m_bound = bound;
    if (isSettled())
        stop();
    if (m_listener.onBound && bound < noPacking)
        m_listener.onBound(bound);
}

void CheapestPacking::addCovers(const std::vector<Cover> &covers)
{
    {
        const std::lock_guard lock(m_mutex);
        m_covers.insert(m_covers.end(), covers.begin(), covers.end());
    }
    raiseBound(cheapestFleet(m_instance, this->covers(), m_cost).bound);
}

void CheapestPacking::addDualValues(const DualValues &dualValues)
{
    {
        constexpr std::size_t mostKept = 5;
        const std::lock_guard lock(m_mutex);
        if (m_dualValues.size() == mostKept)
            m_dualValues.erase(m_dualValues.begin() + 1);
        m_dualValues.push_back(dualValues);
    }
    addCovers({dualValues.coverOf(m_instance.counts())});
}

std::vector<Cover> CheapestPacking::covers() const
{
    const std::lock_guard lock(m_mutex);
    return m_covers;
}

std::vector<DualValues> CheapestPacking::dualValues() const
{
    const std::lock_guard lock(m_mutex);
    return m_dualValues;
}

Packing CheapestPacking::packing() const
{
    const std::lock_guard lock(m_mutex);
    return m_packing;
}

CheapestPacking::Listener publishTo(Incumbent &incumbent, const Instance &instance, Bounds bounds)
{
    const CapacityModel &model = instance.model();
    CheapestPacking::Listener listener;
    listener.onPacking = [&](const Packing &packing) { incumbent.offer(model.toPlan(instance.toModel(packing))); };
    if (bounds == Bounds::Offer && model.isExact())
        listener.onBound = [&](Scaled bound) { incumbent.offerBound(model.toObjective(bound)); };
    return listener;
}

void publishProof(Incumbent &incumbent, const CheapestPacking &cheapest)
{
    const Instance &instance = cheapest.instance();
    if (cheapest.hasPacking() && cheapest.isSettled() && instance.model().isExact() && !incumbent.isProved())
        incumbent.prove(instance.model().toScore(instance.toModel(cheapest.packing())));
}

std::optional<std::vector<Count>> promisingFleet(const CheapestPacking &cheapest, double caution)
{
    const Scaled cost = cheapest.cost();
    const double gap = std::min(0.2, static_cast<double>(cost) / static_cast<double>(cheapest.bound() + 1) - 1);
    for (double margin = std::max(gap, 0.0) * caution;; margin = margin < 1e-4 ? 0 : margin / 4) {
        std::vector<Cover> covers = cheapest.covers();
        for (Cover &cover : covers)
            cover.need += static_cast<Int128>(static_cast<double>(cover.need) * margin);
        FleetChoice choice = cheapestFleet(cheapest.instance(), covers, cost, 20'000);
        if (choice.fleet || margin == 0)
            return std::move(choice.fleet);
    }
}

} // namespace loadwright::binpacking
