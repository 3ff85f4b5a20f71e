// Which pieces and bins look best. With several dimensions, sizes are added up at the prices that the linear
// relaxation puts on the summed capacity, so that a scarce dimension counts and a plentiful one hardly does.
#pragma once

#include "engine/search/budget.h"
#include "engine/search/partial_packing.h"
#include "engine/search/residual_capacity.h"

namespace loadwright::knapsack {

class Ranking {
public:
    Ranking(const CapacityModel &model, const Budget &budget);

    /// A size or a room as one number.
    [[nodiscard]] double bulk(std::span<const Scaled> size) const { return weightedSum(size, m_weights); }
    [[nodiscard]] double bulk(ItemTypeIndex itemType) const { return bulk(m_model.size(itemType)); }
    /// Required item types, then the others; each by value per bulk.
    [[nodiscard]] const std::vector<ItemTypeIndex> &itemTypes() const { return m_itemTypes; }
    /// The least charge per bulk first, then the smallest.
    [[nodiscard]] const std::vector<BinIndex> &types() const { return m_types; }
    /// As itemTypes(), but the required ones that are hardest to place come first: the restricted, then the large.
    [[nodiscard]] std::vector<ItemTypeIndex> itemTypesHardestFirst() const;

    /// Loads what it can of the partial packing's unpacked pieces by firstFit(), in this ranking.
    [[nodiscard]] Packing complete(PartialPacking partial, const Budget &budget) const;

private:
    const CapacityModel &m_model;
    std::vector<double> m_weights; ///< by dimension
    std::vector<ItemTypeIndex> m_itemTypes;
    std::vector<BinIndex> m_types;
};

} // namespace loadwright::knapsack
