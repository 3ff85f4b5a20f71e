#include "engine/knapsack/algorithms.h"

#include "engine/knapsack/milp/milp.h"
#include "engine/knapsack/papers/in_turn.h"
#include "engine/knapsack/papers/multiple_knapsack.h"

namespace loadwright {

std::vector<Algorithm> knapsackAlgorithms()
{
    using namespace knapsack;
    return {milpAlgorithm(),       greedyAlgorithm(), geneticAlgorithm(), dynamicAlgorithm(),
            bruteForceAlgorithm(), mthmAlgorithm(),   rchAlgorithm()};
}

} // namespace loadwright
