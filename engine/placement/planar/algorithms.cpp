#include "engine/placement/planar/algorithms.h"

namespace loadwright {

std::vector<Algorithm> planarAlgorithms() { return {}; }

void solvePlanar(const Run & /*run*/) { throw Refusal("this goal and layout have no method yet"); }

} // namespace loadwright
