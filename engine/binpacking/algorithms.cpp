#include "engine/binpacking/algorithms.h"

namespace loadwright {

std::vector<Algorithm> binPackingAlgorithms() { return {}; }

} // namespace loadwright
