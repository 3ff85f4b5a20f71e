// The exact knapsack of one dimension, by dynamic programming on an expanding core (Pisinger 1997), with the
// cardinality bound and the pairing of states with outside items from Martello, Pisinger and Toth (1999). It starts
// from the greedy selection and lists the undominated ways to depart from it, nearest the split item first; copies
// enter in powers of two. Usually linear in the items. It gives up, with a bound, at a million states.
#pragma once

#include "engine/knapsack/single/knapsack.h"

namespace loadwright::knapsack {

/// Profits and sizes are positive, and the items do not all fit. Use solveKnapsack(), which sees to that.
[[nodiscard]] Selection solveCoreKnapsack(const Knapsack &knapsack, WorkLimit &work, Scaled cutoff);

} // namespace loadwright::knapsack
