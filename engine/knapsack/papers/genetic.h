// `genetic` (Joksch et al., section 3.2): a random population, selection, crossing and mutation. A gene is the
// number of pieces of one item type. The paper names no operators: these are tournaments of two, uniform crossover, and
// the repair of Chu and Beasley (1998). Time is population × generations × item types; it proves nothing.
#pragma once

#include "engine/search/algorithm.h"

namespace loadwright::knapsack {

[[nodiscard]] Algorithm geneticAlgorithm();

} // namespace loadwright::knapsack
