// Plans a few loads again as walls. It starts from the best of some sequences of batches, and improves them by
// simulated annealing, in rounds that grow longer while faults remain. Pieces may change loads.
#pragma once

#include "engine/model/plan.h"
#include "engine/search/random.h"
#include "engine/search/work_limit.h"

namespace loadwright::walls {

/// The loads in the order given, without steps, and still to be checked; or none, where no walls were found that fit.
/// Pinned pieces, and those that carry them, stay where they are. For `mostOverweightKg`, see WallBuilder.
[[nodiscard]] std::vector<Load> searchWalls(const Problem &problem, std::span<const Load> loads,
                                            double mostOverweightKg, Random &random, WorkLimit &work);

} // namespace loadwright::walls
