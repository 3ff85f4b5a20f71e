// The 0-1 multiple knapsack problem as Lalami et al. (2012) state it, for `mthm` and `rch`: single items by
// efficiency, and single knapsacks by capacity (their equations 7 and 8).
#pragma once

#include "engine/knapsack/single/efficiency.h"
#include "engine/search/algorithm.h"
#include "engine/search/run.h"

namespace loadwright::knapsack {

struct MultipleKnapsack {
    struct Sack {
        BinIndex type = 0;
        Scaled capacity = 0;
        Scaled residual = 0;
    };
    static constexpr std::uint32_t nowhere = std::numeric_limits<std::uint32_t>::max();

    /// The model has one dimension.
    explicit MultipleKnapsack(const CapacityModel &model);

    void put(std::size_t item, std::size_t sack)
    {
        homes[item] = static_cast<std::uint32_t>(sack);
        sacks[sack].residual -= items[item].size;
    }
    void takeOut(std::size_t item)
    {
        sacks[homes[item]].residual += items[item].size;
        homes[item] = nowhere;
    }
    [[nodiscard]] Packing packing() const;

    std::vector<Piece> items; ///< a tag is an item type
    std::vector<Sack> sacks;
    std::vector<std::uint32_t> homes; ///< by item: its sack
};

/// Why the problem is not of this form, or is too large for it; or nothing.
[[nodiscard]] std::optional<std::string> multipleKnapsackObjection(const Problem &problem,
                                                                   const Parameters &parameters);

/// Offers the method's plan, and then the surrogate bound.
void runOnMultipleKnapsack(const Run &run, const std::function<void(MultipleKnapsack &)> &method);

inline constexpr RuleSet multipleKnapsackRules =
    firstReleaseRules - RuleSet{Rule::Required, Rule::Access, Rule::Separation};

[[nodiscard]] Algorithm mthmAlgorithm();

/// The method alone, without its bound.
void packByMthm(MultipleKnapsack &problem, const Budget &budget);

[[nodiscard]] Algorithm rchAlgorithm();

struct RchOptions {
    std::size_t coreSize = 0;   ///< 0: twice the square root of the number of items
    bool ordersByWeight = true; ///< each half of a core; otherwise by efficiency
};

/// The method alone, without its bound.
void packByRch(MultipleKnapsack &problem, const RchOptions &options, const Budget &budget);

} // namespace loadwright::knapsack
