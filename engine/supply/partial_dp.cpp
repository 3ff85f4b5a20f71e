#include "engine/search/ordering.h"
#include "engine/search/subset_sum.h"
#include "engine/supply/song.h"

#include <algorithm>

namespace loadwright::supply {
namespace {

/// A larger capacity is counted in coarser steps, with sizes rounded up.
constexpr Scaled mostSums = Scaled{1} << 21U;

class Filler {
public:
    Filler(const CapacityModel &model, const Budget &budget)
        : m_model(model)
        , m_budget(budget)
    {
        // The subset prefers what comes first, which keeps the small pieces for the later compartments.
        const std::vector<double> sizes = overallSizes(model);
        m_order = sortedIndices(sizes.size(), std::greater{}, [&](ItemTypeIndex k) {
            return std::pair(model.problem().accessClass(model.itemTypes()[k].package) != 0, sizes[k]);
        });
    }

    void fill(Truck &truck, std::size_t compartment, const std::vector<Count> &needs)
    {
        const std::vector<Lot> lots = offerFor(truck, compartment, needs);
        const std::span<const Scaled> residual = truck.residual(compartment);
        const std::size_t d = tightestDimension(lots, residual);
        const Scaled step = residual[d] / mostSums + 1;
        m_sums.reset(residual[d] / step);
        for (std::size_t i = 0; i < lots.size() && !m_sums.isFull() && !m_budget.expired(); ++i) {
            if (const Scaled size = m_model.size(lots[i].itemType)[d]; size > 0)
                m_sums.add(lots[i].itemType, divideUp(size, step), lots[i].count);
        }
        for (const SubsetSum::Pick &pick : m_sums.subset(m_sums.largest()))
            truck.load(compartment, pick.item, pick.copies);
        // This adds nothing in one measure with an exact table, but for pieces of no size.
        for (const Lot &lot : lots)
            truck.load(compartment, lot.itemType, needs[lot.itemType] - truck.loaded(lot.itemType));
    }

private:
    /// What is still needed and may go there, leaving out each item type that must be kept apart from an earlier one.
    [[nodiscard]] std::vector<Lot> offerFor(const Truck &truck, std::size_t compartment,
                                            const std::vector<Count> &needs) const
    {
        std::vector<Lot> lots;
        ConflictSet conflicts(m_model);
        for (const ItemTypeIndex k : m_order) {
            const Count most = truck.mostThatGo(compartment, k, needs[k] - truck.loaded(k));
            if (most > 0 && conflicts.join(m_model.itemTypes()[k].separation))
                lots.push_back({k, most});
        }
        return lots;
    }

    [[nodiscard]] std::size_t tightestDimension(const std::vector<Lot> &lots, std::span<const Scaled> residual) const
    {
        std::vector<double> pressure(residual.size());
        for (const Lot &lot : lots) {
            for (std::size_t d = 0; d < residual.size(); ++d)
                pressure[d] += static_cast<double>(m_model.size(lot.itemType)[d] * lot.count)
                               / static_cast<double>(residual[d] + 1);
        }
        return static_cast<std::size_t>(std::ranges::max_element(pressure) - pressure.begin());
    }

    const CapacityModel &m_model;
    const Budget &m_budget;
    std::vector<ItemTypeIndex> m_order;
    SubsetSum m_sums;
};

} // namespace

void supplyByPartialDp(const Run &run)
{
    const Demands demands(run.problem);
    Filler filler(demands.model(), run.budget);
    bisectAsSong(run, demands, [&](Truck &truck, const std::vector<Count> &needs) {
        for (std::size_t c = 0; c < truck.compartments() && !run.budget.expired(); ++c)
            filler.fill(truck, c, needs);
    });
}

} // namespace loadwright::supply
