#include "engine/binpacking/algorithms.h"

#include "engine/binpacking/eilon/methods.h"

namespace loadwright {

std::vector<Algorithm> binPackingAlgorithms()
{
    return {binpacking::eilonAlgorithm(), binpacking::zeroOneAlgorithm(), binpacking::randomTrialsAlgorithm()};
}

} // namespace loadwright
