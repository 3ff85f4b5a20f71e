// Plans a few loads again as walls. It starts from the best of some sorted sequences of batches, and improves them by
// simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983), in rounds that grow longer while faults remain. Pieces may
// change loads.
#pragma once

#include "engine/model/plan.h"
#include "engine/search/random.h"
#include "engine/search/work_limit.h"

#include <functional>

namespace loadwright::walls {

/// Calls `offer` with each better set of loads, in the order given, without steps, and still to be checked. Pinned
/// pieces, and those that carry them, stay where they are.
void searchWalls(const Problem &problem, std::span<const Load> loads, Random &random, WorkLimit &work,
                 const std::function<void(std::vector<Load>)> &offer);

} // namespace loadwright::walls
