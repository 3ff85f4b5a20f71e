#include "engine/binpacking/algorithms.h"

namespace loadwright {

std::vector<Algorithm> binPackingAlgorithms() { return {}; }

void solveForCost(const Run & /*run*/) { throw Refusal("this goal and layout have no method yet"); }

} // namespace loadwright
