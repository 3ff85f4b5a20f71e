// One knapsack with counted copies, any number of dimensions and, if wanted, the separation rules. Every search for
// value is built on it. It is exact given enough work, and otherwise returns its best selection with a valid bound.
#pragma once

#include "engine/search/residual_capacity.h"
#include "engine/search/work_limit.h"

namespace loadwright::knapsack {

/// The items' total profit, and their total size in each dimension, stay below 2^62.
struct Knapsack {
    struct Item {
        std::size_t tag = 0; ///< the caller's name for it, usually an ItemTypeIndex
        Count count = 0;
        Scaled profit = 0;
        Separation::Class separation = Separation::free;
    };

    ResidualCapacity capacity{};
    const Separation *separation = nullptr; ///< null where the rules do not apply
    std::vector<Item> items{};
    std::vector<Scaled> sizes{}; ///< by item, then by dimension

    /// An empty knapsack for a room in one of the model's bins, under its separation rules.
    [[nodiscard]] static Knapsack within(const CapacityModel &model, ResidualCapacity residual);

    void add(const Item &item, std::span<const Scaled> size);
    void add(const CapacityModel &model, const Lot &lot, Scaled profit);
    [[nodiscard]] std::size_t dimensions() const { return capacity.size(); }
    [[nodiscard]] std::span<const Scaled> size(std::size_t item) const
    {
        return {sizes.data() + item * dimensions(), dimensions()};
    }
};

/// Some of a knapsack's items, by index.
using Places = std::vector<std::size_t>;

struct Selection {
    std::vector<Count> copies{}; ///< by item; always feasible
    Scaled profit = 0;
    Scaled bound = 0; ///< no selection has more profit
};

/// Selections with no more profit than the cutoff are of no interest: the search may miss them, and the bound may
/// then be as high as the cutoff.
[[nodiscard]] Selection solveKnapsack(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff = 0);

/// The selection by tag.
[[nodiscard]] std::vector<Lot> lotsOf(const Knapsack &knapsack, const Selection &selection);

} // namespace loadwright::knapsack
