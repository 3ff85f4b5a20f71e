// A problem's capacities in 64-bit whole numbers, for the solvers. Each measure and the money are divided by their
// common divisor; measures that can never bind and packages that fit nowhere are left out; equal rows may be merged.
#pragma once

#include "engine/model/score.h"
#include "engine/model/separation.h"

#include <algorithm>

namespace loadwright {

using ItemTypeIndex = std::size_t;
using BinIndex = std::size_t;
/// A size, capacity, value or cost in the model's steps.
using Scaled = std::int64_t;

/// The number is not negative, and the divisor is positive.
template <class Whole>
[[nodiscard]] constexpr Whole divideUp(Whole number, std::type_identity_t<Whole> divisor)
{
    return (number + divisor - 1) / divisor;
}

/// Pieces that are interchangeable.
struct ItemType {
    Count count = 0; ///< finite and positive: the sum of Problem::mostPieces over its rows
    Scaled value = 0;
    bool mustLoad = false;
    Separation::Class separation = Separation::free;
    PackageIndex package = 0; ///< its first row
};

/// A compartment row with a positive count.
struct BinType {
    CompartmentIndex compartment = 0;
    Count count = 0; ///< finite: no more than there are pieces
    Scaled cost = 0; ///< its cost; under `least-waste`, its capacity in the waste measure
};

struct Lot {
    ItemTypeIndex itemType = 0;
    Count count = 0;
    auto operator<=>(const Lot &) const = default;
};

/// `repeat` compartments of one type with the same contents.
struct Bin {
    BinIndex type = 0;
    std::vector<Lot> lots{};
    Count repeat = 1;
};

using Packing = std::vector<Bin>;

/// Adds to the last lot where that is of the same item type.
inline void appendLot(std::vector<Lot> &lots, Lot lot)
{
    if (lots.empty() || lots.back().itemType != lot.itemType)
        lots.push_back(lot);
    else
        lots.back().count += lot.count;
}

/// How many there are of each item type or bin type.
template <class Type>
[[nodiscard]] std::vector<Count> countsOf(const std::vector<Type> &types)
{
    std::vector<Count> counts(types.size());
    std::ranges::transform(types, counts.begin(), &Type::count);
    return counts;
}

[[nodiscard]] Scaled costOf(const Packing &packing, std::span<const BinType> types);
/// Of all rows together.
[[nodiscard]] Count mostPiecesOf(const Problem &problem);

class CapacityModel {
public:
    enum class Rows : std::uint8_t {
        Merge, ///< rows alike in sizes, value, `mustLoad`, access and separation are one item type
        Keep,  ///< one item type a row, in the table's order
    };

    /// The total size of all pieces in any measure, their total value, and the total cost of all bins stay below
    /// this. So does each capacity, though a sum of capacities may not. Multiply in Int128.
    static constexpr Scaled maxTotal = Scaled{1} << 61U;

    explicit CapacityModel(Problem problem, Rows rows = Rows::Merge);

    [[nodiscard]] const Problem &problem() const { return m_problem; }
    [[nodiscard]] const std::vector<ItemType> &itemTypes() const { return m_itemTypes; }
    [[nodiscard]] const std::vector<BinType> &bins() const { return m_bins; }
    /// The measures that can bind. At least one: where none can, a measure in which every size is 0.
    [[nodiscard]] std::size_t dimensions() const { return m_measures.size(); }
    [[nodiscard]] MeasureIndex measure(std::size_t dimension) const { return m_measures[dimension]; }

    /// By dimension. A size may be 0.
    [[nodiscard]] std::span<const Scaled> size(ItemTypeIndex k) const
    {
        return {&m_sizes[k * dimensions()], dimensions()};
    }
    /// By dimension. No limit, or a limit past it, is the total size of all pieces. It may be 0.
    [[nodiscard]] std::span<const Scaled> capacity(BinIndex b) const
    {
        return {&m_capacities[b * dimensions()], dimensions()};
    }
    /// Whether one piece may go, and fits, into an empty bin of this type.
    [[nodiscard]] bool fits(ItemTypeIndex k, BinIndex b) const;
    [[nodiscard]] bool conflict(ItemTypeIndex a, ItemTypeIndex b) const
    {
        return m_problem.separation().classesConflict(m_itemTypes[a].separation, m_itemTypes[b].separation);
    }
    [[nodiscard]] bool conflict(ItemTypeIndex k, std::span<const Lot> lots) const
    {
        return hasSeparation() && std::ranges::any_of(lots, [&](const Lot &lot) { return conflict(k, lot.itemType); });
    }
    /// Whether anything but capacity keeps some item type out of some bin.
    [[nodiscard]] bool hasAccessRules() const { return m_hasAccessRules; }
    [[nodiscard]] bool hasSeparation() const { return m_problem.separation().isActive(); }
    [[nodiscard]] bool hasOneBin() const { return m_bins.size() == 1 && m_bins[0].count == 1; }
    [[nodiscard]] std::span<const PackageIndex> rowsOf(ItemTypeIndex k) const;

    /// False in the rare case that amounts were too fine for 64 bits and were rounded to the safe side. Packings are
    /// then still valid plans, but bounds and proofs on the model say nothing about the problem: offer none.
    [[nodiscard]] bool isExact() const { return m_exact; }

    /// Spreads each item type over its rows, in the table's order.
    [[nodiscard]] Plan toPlan(const Packing &packing) const;
    [[nodiscard]] Score toScore(const Packing &packing) const { return scoreOf(m_problem, toPlan(packing)); }
    /// The problem's objective for a model total: of value under `most-value`, of value less cost under `net-value`
    /// (the two then share one step), and of cost for a packing of everything under `least-cost` and `least-waste`.
    [[nodiscard]] Objective toObjective(Scaled total) const;

private:
    void collectItemTypes(Rows rows);
    void scaleMeasures();
    void scaleMoney();

    Problem m_problem;
    std::vector<ItemType> m_itemTypes;
    std::vector<BinType> m_bins;
    std::vector<MeasureIndex> m_measures;
    std::vector<Scaled> m_sizes;
    std::vector<Scaled> m_capacities;
    std::vector<PackageIndex> m_rows;    ///< grouped by item type
    std::vector<std::size_t> m_firstRow; ///< by item type, in m_rows, and one past the end
    Int128 m_objectiveStep = 1;
    Int128 m_objectiveOffset = 0;
    bool m_hasAccessRules = false;
    bool m_exact = true;
};

/// Every piece of the model, by item type.
[[nodiscard]] inline std::vector<Count> allPieces(const CapacityModel &model) { return countsOf(model.itemTypes()); }

} // namespace loadwright
