// What the packing methods work on: pieces that must all go, and the bins there are. Values play no part here, so
// item types that differ only in value are one. Item types are numbered from the bulkiest down.
#pragma once

#include "engine/search/ordering.h"
#include "engine/search/residual_capacity.h"

namespace loadwright::binpacking {

/// Above the cost of any packing. As a bound, it says that there is none.
inline constexpr Scaled noPacking = CapacityModel::maxTotal * 2;

class Instance {
public:
    /// Packs `counts` pieces of each of the model's item types, at most as many as it has. The model must outlive this.
    Instance(const CapacityModel &model, std::vector<Count> counts);

    /// Makes every bin free, so that any packing is a best one.
    void ignoreCosts();

    /// For branching, on an instance without rules. The only piece of one item type takes on a piece of another: its
    /// size and its conflicts. Item types may then be out of order, and a count may be 0.
    void join(ItemTypeIndex single, ItemTypeIndex other);
    void keepApart(ItemTypeIndex a, ItemTypeIndex b);

    [[nodiscard]] const CapacityModel &model() const { return *m_model; }
    [[nodiscard]] std::size_t dimensions() const { return m_dimensions; }
    [[nodiscard]] std::size_t itemTypeCount() const { return m_counts.size(); }
    /// By item type; all positive.
    [[nodiscard]] const std::vector<Count> &counts() const { return m_counts; }
    [[nodiscard]] Count pieces() const { return m_pieces; }
    [[nodiscard]] std::span<const Scaled> size(ItemTypeIndex k) const
    {
        return {&m_sizes[k * m_dimensions], m_dimensions};
    }
    /// Of all pieces, by dimension.
    [[nodiscard]] const std::vector<Scaled> &totals() const { return m_totals; }
    /// Sizes as one number, in which the scarcer measures weigh more. The roomiest bin has about 1.
    [[nodiscard]] double bulkOf(std::span<const Scaled> sizes) const { return weightedSum(sizes, m_bulkPerUnit); }
    [[nodiscard]] double bulk(ItemTypeIndex k) const { return m_bulks[k]; }
    [[nodiscard]] double bulk(std::span<const Lot> lots) const;

    /// As the model numbers them.
    [[nodiscard]] const std::vector<BinType> &types() const { return m_types; }
    /// How many there are of each type.
    [[nodiscard]] std::vector<Count> fleet() const { return countsOf(m_types); }
    /// Lowered, where that is quick, to the most that the pieces can fill.
    [[nodiscard]] std::span<const Scaled> capacity(BinIndex t) const
    {
        return {&m_capacities[t * m_dimensions], m_dimensions};
    }

    [[nodiscard]] Scaled largestCapacity(std::size_t dimension) const;

    [[nodiscard]] bool hasAccessRules() const { return m_model->hasAccessRules(); }
    /// Item types with the same number are allowed in the same bins. 0 is anywhere.
    [[nodiscard]] std::uint32_t access(ItemTypeIndex k) const { return m_access[k]; }
    /// Whether the access rules let the item type travel there. Capacity is a separate matter.
    [[nodiscard]] bool allows(ItemTypeIndex k, BinIndex t) const { return m_access[k] == 0 || rulesAllow(k, t); }
    [[nodiscard]] bool fits(ItemTypeIndex k, BinIndex t) const;

    [[nodiscard]] bool hasSeparation() const { return m_model->hasSeparation(); }
    [[nodiscard]] Separation::Class separation(ItemTypeIndex k) const { return m_separation[k]; }
    [[nodiscard]] auto rulesOf(ItemTypeIndex k) const { return std::pair(access(k), separation(k)); }
    [[nodiscard]] bool conflict(ItemTypeIndex a, ItemTypeIndex b) const
    {
        return m_separation[a] != Separation::free && m_separation[b] != Separation::free && classesConflict(a, b);
    }

    /// Sorted by their access and separation classes, and then from the bulkiest down.
    template <class Compare>
    [[nodiscard]] std::vector<ItemTypeIndex> itemTypesByRules(Compare compare) const
    {
        return hasAccessRules() || hasSeparation()
                   ? sortedIndices(itemTypeCount(), compare, [&](ItemTypeIndex k) { return rulesOf(k); })
                   : indices(itemTypeCount());
    }

    /// Counts pieces in, or out, of a list with one lot for each separation class: one of its item types, and its
    /// pieces.
    void addToClasses(std::vector<Lot> &classes, ItemTypeIndex k, Count pieces) const;
    /// Whether conflict() looks in a table. With very many classes it compares their labels.
    [[nodiscard]] bool hasConflictTable() const { return !m_conflicts.empty(); }

    /// The same packing in the model's item types.
    [[nodiscard]] Packing toModel(const Packing &packing) const;
    /// The inverse, for a packing of the pieces of this instance.
    [[nodiscard]] Packing fromModel(Packing packing) const;

private:
    void weighMeasures();
    void mergeItemTypes();
    void tightenCapacities();
    void tabulateConflicts();
    [[nodiscard]] bool rulesAllow(ItemTypeIndex k, BinIndex t) const;
    [[nodiscard]] bool classesConflict(ItemTypeIndex a, ItemTypeIndex b) const;

    const CapacityModel *m_model;
    std::size_t m_dimensions;
    std::vector<Count> m_modelCounts;
    std::vector<ItemTypeIndex> m_members;   ///< the model's item types, grouped by item type
    std::vector<std::size_t> m_firstMember; ///< by item type, and one past the end
    std::vector<Count> m_counts;
    Count m_pieces = 0;
    std::vector<Scaled> m_sizes;
    std::vector<Scaled> m_totals;
    std::vector<double> m_bulkPerUnit; ///< by dimension
    std::vector<double> m_bulks;
    std::vector<std::uint32_t> m_access;
    std::vector<Separation::Class> m_separation;
    std::vector<std::uint8_t> m_conflicts; ///< by pair of classes; empty where there are too many
    std::size_t m_classCount = 0;
    std::vector<BinType> m_types;
    std::vector<Scaled> m_capacities;
};

/// Adds to an item type's lot, or takes from it. A lot that becomes empty is dropped; the order is not kept.
void addToLots(std::vector<Lot> &lots, ItemTypeIndex itemType, Count pieces);

} // namespace loadwright::binpacking
