#pragma once

#include "engine/model/problem.h"
#include "engine/search/random.h"

namespace loadwright::test {

enum class Rules : std::uint8_t {
    CapacitiesOnly,
    Mixed, ///< each further rule of the layout in some of the seeds
};

/// A problem with the layout `none` that is small enough for bestScore(): one to three measures, mixed compartments.
[[nodiscard]] Problem smallProblem(Goal goal, Seed seed, Rules rules = Rules::Mixed);

/// A problem with positions: some tens of pieces, and one to three types of compartment.
[[nodiscard]] Problem placementProblem(Goal goal, Layout layout, Seed seed, Rules rules = Rules::Mixed);

} // namespace loadwright::test
