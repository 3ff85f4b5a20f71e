#pragma once

#include "engine/model/plan.h"
#include "engine/search/budget.h"

namespace loadwright {

/// As many pieces of one size as the recursive methods fit side by side on a compartment's floor, each as `size` or
/// turned about the vertical where the package and the door allow: the mixed and pinwheel patterns. It looks at
/// geometry alone. The boxes are at z = 0, pushed to the front and sorted from the front wall.
[[nodiscard]] std::vector<Box> palletPattern(const Problem &problem, PackageIndex package, const Extent &size,
                                             CompartmentIndex compartment, const Budget &budget);

} // namespace loadwright
