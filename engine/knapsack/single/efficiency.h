// Items of one dimension, in order of profit per size, and the bound that Dantzig (1957) drew from that order.
#pragma once

#include "engine/search/capacity_model.h"

namespace loadwright::knapsack {

/// Neither profit nor size is negative.
struct Piece {
    Scaled profit = 0;
    Scaled size = 0;
    Count count = 1;
    std::size_t tag = 0;
};

/// Exactly, the most profit per size first; pieces without size come before all others. Ties keep their order.
/// A radix sort, in time linear in the pieces.
void sortByEfficiency(std::vector<Piece> &pieces);

/// The places of the keys, from the largest key to the smallest. None is negative. Ties keep their order.
[[nodiscard]] std::vector<std::size_t> descendingOrder(std::span<const float> keys);

/// Where filling a capacity in order of efficiency first fails.
struct SplitItem {
    std::size_t place = 0; ///< of the piece that does not go in whole; past the end when all do
    Count copies = 0;      ///< of that piece that go in
    Count pieces = 0;      ///< in all
    Scaled residual = 0;   ///< left after them
    Int128 profit = 0;
    Int128 bound = 0; ///< with the room filled by a fraction of that piece, rounded down
};

[[nodiscard]] SplitItem splitOf(std::span<const Piece> sorted, Scaled capacity);

} // namespace loadwright::knapsack
