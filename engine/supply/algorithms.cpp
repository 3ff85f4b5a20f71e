#include "engine/supply/algorithms.h"

namespace loadwright {

std::vector<Algorithm> supplyAlgorithms() { return {}; }

void solveForSupply(const Run & /*run*/) { throw Refusal("this goal and layout have no method yet"); }

} // namespace loadwright
