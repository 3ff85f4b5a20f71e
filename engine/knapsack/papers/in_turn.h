// Joksch et al. load one truck. With several compartments, their methods fill one after another.
#pragma once

#include "engine/knapsack/single/knapsack.h"
#include "engine/search/algorithm.h"
#include "engine/search/run.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm greedyAlgorithm();
[[nodiscard]] Algorithm geneticAlgorithm();
[[nodiscard]] Algorithm dynamicAlgorithm();
[[nodiscard]] Algorithm bruteForceAlgorithm();

/// One compartment to fill.
struct Turn {
    const CapacityModel &model;
    Knapsack knapsack; ///< the pieces left that fit it, by item type, at their value
    Budget budget;     ///< this compartment's share of the time
    /// Shows a fill, by the knapsack's items, before the method has finished.
    std::function<void(const std::vector<Count> &copies)> preview;
};

struct Fill {
    std::vector<Count> copies; ///< by the knapsack's items
    bool isBest = false;       ///< proved, for this compartment alone
};

/// Fills the compartments in the table's order, and offers the plan; with the proof where there is only one.
/// A fill is repeated in compartments of the same type while the pieces last.
void fillInTurn(const Run &run, const CapacityModel &model, const std::function<Fill(const Turn &)> &method);

/// The knapsack for an empty bin of this type.
[[nodiscard]] Knapsack knapsackFor(const CapacityModel &model, BinIndex type, std::span<const Count> unpacked);

/// The sum of the shares of a capacity that a size takes.
[[nodiscard]] double shareOf(std::span<const Scaled> size, std::span<const Scaled> capacity);

/// An entry of the catalogue for `most-value` with the layout `none`.
[[nodiscard]] Algorithm mostValueAlgorithm(std::string id, std::string title, std::string description);

} // namespace loadwright::knapsack
