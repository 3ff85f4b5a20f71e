// The exact knapsack of several dimensions. The linear relaxation prices each dimension; an item whose reduced profit
// passes the gap to the best selection is fixed; and the core of the most doubtful items is solved by branch and
// bound, growing until it holds all that are not fixed (after Balas and Zemel 1980; Puchinger, Raidl and Pferschy
// 2010). Exponential in the core, which stays small for a few dimensions however many items there are.
#pragma once

#include "engine/knapsack/single/knapsack.h"

namespace loadwright::knapsack {

/// Profits are positive, and no item's copies pass the capacity. Use solveKnapsack(), which sees to that.
[[nodiscard]] Selection solveVectorKnapsack(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff);

} // namespace loadwright::knapsack
