#include "engine/knapsack/algorithms.h"

#include "engine/knapsack/milp/milp.h"
#include "engine/knapsack/papers/brute_force.h"
#include "engine/knapsack/papers/dynamic.h"
#include "engine/knapsack/papers/genetic.h"
#include "engine/knapsack/papers/greedy.h"
#include "engine/knapsack/papers/mthm.h"
#include "engine/knapsack/papers/rch.h"

namespace loadwright {

std::vector<Algorithm> knapsackAlgorithms()
{
    using namespace knapsack;
    return {milpAlgorithm(),       greedyAlgorithm(), geneticAlgorithm(), dynamicAlgorithm(),
            bruteForceAlgorithm(), mthmAlgorithm(),   rchAlgorithm()};
}

} // namespace loadwright
