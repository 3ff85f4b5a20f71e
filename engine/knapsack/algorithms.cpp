#include "engine/knapsack/algorithms.h"

namespace loadwright {

std::vector<Algorithm> knapsackAlgorithms() { return {}; }

void solveForValue(const Run & /*run*/) { throw Refusal("this goal and layout have no method yet"); }

} // namespace loadwright
