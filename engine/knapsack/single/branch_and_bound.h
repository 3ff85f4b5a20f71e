// Depth-first branch and bound for a small knapsack of several dimensions, with the linear relaxation and fixing by
// reduced profit at every node. Selections are checked in whole numbers.
#pragma once

#include "engine/knapsack/single/knapsack.h"

namespace loadwright::knapsack {

struct TreeOutcome {
    std::optional<Selection> better; ///< than the cutoff; its bound is not set
    bool isComplete = false;
};

[[nodiscard]] TreeOutcome branchAndBound(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff);

} // namespace loadwright::knapsack
