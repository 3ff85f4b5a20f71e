#include "engine/solve/catalogue.h"

#include "engine/binpacking/algorithms.h"
#include "engine/knapsack/algorithms.h"
#include "engine/placement/planar/algorithms.h"
#include "engine/solve/automatic.h"
#include "engine/supply/algorithms.h"

#include <algorithm>

namespace loadwright {

const std::vector<Algorithm> &catalogue()
{
    static const std::vector<Algorithm> entries = [] {
        std::vector<Algorithm> all{automaticAlgorithm(), beamAlgorithm(), onePassAlgorithm()};
        for (const auto family : {knapsackAlgorithms, binPackingAlgorithms, supplyAlgorithms, planarAlgorithms}) {
            for (Algorithm &algorithm : family())
                all.push_back(std::move(algorithm));
        }
        return all;
    }();
    return entries;
}

const Algorithm *findAlgorithm(std::string_view id)
{
    const std::vector<Algorithm> &all = catalogue();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Algorithm &algorithm) { return algorithm.id == id; });
    return found == all.end() ? nullptr : &*found;
}

} // namespace loadwright
