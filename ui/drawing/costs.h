#pragma once

#include "engine/model/problem.h"

#include <algorithm>

namespace loadwright::ui {

/// Whether some compartment costs other than the default of 1.
[[nodiscard]] inline bool hasCosts(const Problem &problem)
{
    return std::ranges::any_of(problem.compartments(),
                               [](const Compartment &type) { return type.cost != Money::whole(1); });
}

/// Whether the objective is only the number of compartments used, which a planner does not call a cost.
[[nodiscard]] inline bool countsVehicles(const Problem &problem)
{
    return problem.goal() == Goal::LeastCost && !hasCosts(problem);
}

} // namespace loadwright::ui
