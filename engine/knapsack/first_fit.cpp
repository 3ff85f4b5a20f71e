#include "engine/knapsack/first_fit.h"

#include "engine/knapsack/fit_index.h"
#include "engine/knapsack/profit.h"
#include "engine/search/conflict_set.h"
#include "engine/search/residual_capacity.h"
#include "engine/search/work_limit.h"

#include <utility>

namespace loadwright::knapsack {
namespace {

std::vector<ItemTypeIndex> stillUnpacked(std::span<const ItemTypeIndex> order, const PartialPacking &partial)
{
    std::vector<ItemTypeIndex> itemTypes(order.begin(), order.end());
    std::erase_if(itemTypes, [&](ItemTypeIndex itemType) { return partial.unpacked[itemType] == 0; });
    return itemTypes;
}

std::vector<Scaled> sizesOf(const CapacityModel &model, std::span<const ItemTypeIndex> itemTypes)
{
    std::vector<Scaled> sizes;
    sizes.reserve(itemTypes.size() * model.dimensions());
    for (const ItemTypeIndex itemType : itemTypes)
        std::ranges::copy(model.size(itemType), std::back_inserter(sizes));
    return sizes;
}

class FirstFit {
public:
    FirstFit(const CapacityModel &model, std::span<const ItemTypeIndex> order, PartialPacking &partial,
             const Budget &budget)
        : m_model(model)
        , m_partial(partial)
        , m_work(budget)
        , m_itemTypes(stillUnpacked(order, partial))
        , m_index(sizesOf(model, m_itemTypes), model.dimensions())
    {}

    /// Adds to as many of the group's bins as it can, and returns how many are left as they were.
    Count fill(const Bin &group)
    {
        enter(group.type);
        Count left = group.repeat;
        while (left > 0 && !m_work.isSpent()) {
            Bin filled{group.type, pickFor(group)};
            if (filled.lots.empty() || (group.lots.empty() && profitOf(m_model, filled) < Profit{}))
                break;
            filled.repeat = m_partial.mostRepeats(filled.lots, left);
            left -= filled.repeat;
            for (const Lot &lot : filled.lots)
                m_partial.unpacked[lot.itemType] -= lot.count * filled.repeat;
            for (const std::size_t place : m_picked) {
                if (m_partial.unpacked[m_itemTypes[place]] == 0)
                    m_index.remove(place);
            }
            if (!group.lots.empty()) {
                filled.lots.insert(filled.lots.end(), group.lots.begin(), group.lots.end());
                mergeLots(filled.lots);
            }
            m_partial.packing.push_back(std::move(filled));
        }
        return left;
    }

private:
    /// Pieces turned away by separation slow every later bin; past this many, a bin gives up after a few.
    static constexpr std::int64_t patienceInAll = 4'000'000;
    static constexpr std::int64_t patienceForBin = 50;

    void enter(BinIndex type)
    {
        if (std::exchange(m_type, type) == type)
            return;
        for (const std::size_t place : std::exchange(m_barred, {}))
            m_index.restore(place);
    }

    std::vector<Lot> pickFor(const Bin &bin)
    {
        std::vector<Lot> lots;
        m_picked.clear();
        ResidualCapacity residual = residualIn(m_model, bin);
        ConflictSet conflicts(m_model, bin.lots);
        m_patience += patienceForBin;
        m_work.spend(100 + bin.lots.size() + (residual.size() > 1 ? m_itemTypes.size() / 16 : 0));
        for (std::size_t place = m_index.next(0, residual);
             place != m_index.end() && m_patience > 0 && m_work.spend(10); place = m_index.next(place + 1, residual)) {
            const ItemTypeIndex itemType = m_itemTypes[place];
            if (m_model.hasAccessRules() && !m_model.fits(itemType, bin.type)) {
                m_index.remove(place);
                m_barred.push_back(place);
            } else if (conflicts.join(m_model.itemTypes()[itemType].separation)) {
                lots.push_back({itemType, copiesIn(residual, m_model.size(itemType), m_partial.unpacked[itemType])});
                occupy(residual, m_model.size(itemType), lots.back().count);
                m_picked.push_back(place);
            } else {
                --m_patience;
            }
        }
        return lots;
    }

    const CapacityModel &m_model;
    PartialPacking &m_partial;
    WorkLimit m_work;
    std::vector<ItemTypeIndex> m_itemTypes;
    FitIndex m_index;
    BinIndex m_type = 0;
    std::vector<std::size_t> m_barred; ///< places kept out of the present type
    std::vector<std::size_t> m_picked;
    std::int64_t m_patience = patienceInAll;
};

} // namespace

void firstFit(const CapacityModel &model, std::span<const ItemTypeIndex> order, std::span<const BinIndex> types,
              PartialPacking &partial, const Budget &budget)
{
    if (budget.expired())
        return;
    FirstFit filler(model, order, partial, budget);
    Packing open = std::exchange(partial.packing, {});
    std::ranges::stable_sort(open, {}, &Bin::type);
    Count loads = 0;
    for (Bin &group : open) {
        loads += group.repeat;
        group.repeat = filler.fill(group);
        if (group.repeat > 0)
            partial.packing.push_back(std::move(group));
    }
    for (const BinIndex type : types) {
        const Count offered = std::clamp<Count>(maxLoads - loads, 0, partial.spare[type]);
        const Count opened = offered - filler.fill({type, {}, offered});
        partial.spare[type] -= opened;
        loads += opened;
    }
}

} // namespace loadwright::knapsack
