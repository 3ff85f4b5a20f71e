// Additive measures that every placement keeps, though no table states them: the space that pieces take, and its
// rounding by dual feasible functions (Fekete and Schepers 2004), under which a piece longer than half the
// compartment counts as its whole length, and so on.
#pragma once

#include "engine/model/problem.h"

namespace loadwright::fleet {

/// By package: what a piece takes of a compartment that holds `shapeCapacity`, rounded down.
using ShapeMeasure = std::vector<Count>;
inline constexpr Count shapeCapacity = 1'000'000'000;

/// The plain space and, where one binds harder, the best rounding of it. Packages that do not fit take 0.
[[nodiscard]] std::vector<ShapeMeasure> shapeMeasures(const Problem &problem, CompartmentIndex compartment);

} // namespace loadwright::fleet
