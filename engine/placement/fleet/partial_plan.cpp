#include "engine/placement/fleet/partial_plan.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>
#include <utility>

namespace loadwright::fleet {

double profitOf(const Load &load, const PackageProfits &profits)
{
    double total = 0;
    for (const Item &item : load.items)
        total += profits[item.package];
    return total;
}

bool holdsPins(const Load &load)
{
    return load.pinned
           || std::any_of(load.items.begin(), load.items.end(), [](const Item &item) { return item.pinned; });
}

PartialPlan::PartialPlan(const Problem &problem, Plan plan)
{
    for (PackageIndex p = 0; p < problem.packages().size(); ++p)
        m_waiting.push_back(problem.mostPieces(p));
    for (const Compartment &compartment : problem.compartments())
        m_spare.push_back(compartment.count);
    for (Load &load : plan.loads) {
        load.unit = holdsPins(load) ? load.unit : 0;
        add(std::move(load));
    }
}

double PartialPlan::waitingProfit(const PackageProfits &profits) const
{
    double total = 0;
    for (PackageIndex p = 0; p < profits.size(); ++p)
        total += profits[p] * static_cast<double>(std::max<Count>(0, m_waiting[p]));
    return total;
}

Count PartialPlan::waitingPieces(const PackageProfits &profits) const
{
    Count total = 0;
    for (PackageIndex p = 0; p < profits.size(); ++p)
        total += profits[p] > 0 ? std::max<Count>(0, m_waiting[p]) : 0;
    return total;
}

bool PartialPlan::canRepeat(const Load &load) const
{
    std::unordered_map<PackageIndex, Count> needed;
    return m_spare[load.compartment] > 0 && std::all_of(load.items.begin(), load.items.end(), [&](const Item &item) {
               return ++needed[item.package] <= m_waiting[item.package];
           });
}

void PartialPlan::account(const std::vector<Item> &items, Count sign)
{
    for (const Item &item : items)
        m_waiting[item.package] += sign;
}

void PartialPlan::add(Load load)
{
    assert(m_spare[load.compartment] > 0);
    account(load.items, -1);
    --m_spare[load.compartment];
    m_plan.loads.push_back(std::move(load));
}

std::vector<Item> PartialPlan::exchange(std::size_t load, std::vector<Item> items)
{
    account(m_plan.loads[load].items, 1);
    account(items, -1);
    return std::exchange(m_plan.loads[load].items, std::move(items));
}

std::vector<Item> PartialPlan::unload(std::size_t load)
{
    std::vector<Item> kept = m_plan.loads[load].items;
    std::erase_if(kept, [&](const Item &item) { return !item.pinned && !m_plan.loads[load].pinned; });
    return exchange(load, std::move(kept));
}

void PartialPlan::dropEmptyLoads()
{
    for (const Load &load : m_plan.loads)
        m_spare[load.compartment] += load.items.empty() ? 1 : 0;
    std::erase_if(m_plan.loads, [](const Load &load) { return load.items.empty(); });
}

} // namespace loadwright::fleet
