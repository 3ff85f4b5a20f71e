#pragma once

#include "engine/search/capacity_model.h"

namespace loadwright::knapsack {

/// A packing in the making, with what it may still draw on.
struct Holding {
    Packing packing{};          ///< no bin is empty
    std::vector<Count> stock{}; ///< pieces not loaded, by item type
    std::vector<Count> spare{}; ///< bins not used, by type

    /// Everything of the model that the packing does not use is left to draw on.
    [[nodiscard]] static Holding of(const CapacityModel &model, Packing packing = {});

    /// How many times the stock holds these lots, up to `wanted`.
    [[nodiscard]] Count timesInStock(std::span<const Lot> lots, Count wanted) const;
    /// Takes the bin's lots from the stock, and its bins from the spare ones.
    void load(Bin bin);
};

/// Sorts by item type, adds up the lots of one item type and drops the empty ones.
void mergeLots(std::vector<Lot> &lots);

} // namespace loadwright::knapsack
