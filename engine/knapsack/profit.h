// The profit of a packing under `most-value` and `net-value`, in the model's steps.
#pragma once

#include "engine/search/capacity_model.h"

namespace loadwright::knapsack {

/// Orders packings as Score orders plans. More is better.
struct Profit {
    Scaled requiredValue = 0;
    Count requiredPieces = 0;
    Scaled net = 0; ///< of all pieces, less the cost of the bins under `net-value`

    [[nodiscard]] bool hasSameRequired(const Profit &other) const
    {
        return requiredValue == other.requiredValue && requiredPieces == other.requiredPieces;
    }
    Profit &operator+=(const Profit &other)
    {
        return *this = {requiredValue + other.requiredValue, requiredPieces + other.requiredPieces, net + other.net};
    }
    Profit operator*(Count times) const { return {requiredValue * times, requiredPieces * times, net * times}; }
    auto operator<=>(const Profit &) const = default;
};

/// What the goal charges for using a bin: nothing under `most-value`.
[[nodiscard]] Scaled chargeFor(const CapacityModel &model, BinIndex type);

[[nodiscard]] inline Profit profitOf(const ItemType &itemType, Count pieces)
{
    return Profit{itemType.mustLoad ? itemType.value : 0, itemType.mustLoad ? 1 : 0, itemType.value} * pieces;
}
/// Of one bin, whatever its `repeat`. An empty one is not charged.
[[nodiscard]] Profit profitOf(const CapacityModel &model, const Bin &bin);
[[nodiscard]] Profit profitOf(const CapacityModel &model, const Packing &packing);
/// Of all the pieces that must go.
[[nodiscard]] Profit requiredProfit(const CapacityModel &model);

/// Profit as one number, for the methods that need a single profit for each piece.
class ProfitWeights {
public:
    /// Plain values, among the packings that hold every required piece.
    [[nodiscard]] static ProfitWeights forFullPackings() { return {}; }
    /// Among all packings: a required piece outweighs everything that ranks below it.
    [[nodiscard]] static ProfitWeights forAnyPacking(const CapacityModel &model);

    /// Whether the method itself must see to it that this item type is loaded.
    [[nodiscard]] bool forces(const ItemType &itemType) const { return m_forcesRequired && itemType.mustLoad; }
    [[nodiscard]] bool forcesRequired() const { return m_forcesRequired; }
    /// False where the weights would pass 64 bits. Profits are then only a guide, and prove nothing.
    [[nodiscard]] bool isFaithful() const { return m_faithful; }
    [[nodiscard]] Scaled profit(const ItemType &itemType) const { return total(profitOf(itemType, 1)); }
    [[nodiscard]] Scaled total(const Profit &profit) const;

private:
    bool m_forcesRequired = true;
    bool m_faithful = true;
    Scaled m_perValue = 1; ///< of a required piece
    Scaled m_perPiece = 0;
};

} // namespace loadwright::knapsack
