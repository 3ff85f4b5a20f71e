// The checks of ProblemData that need nothing worked out first.
#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// Of any size or position: 1 km.
inline constexpr Length longestLength = Length::whole(1'000'000);

/// Gives each row without an id its name, or else its row number, made unique.
void fillIds(ProblemData &data);

[[nodiscard]] Goal chooseGoal(const ProblemData &data);
[[nodiscard]] Layout chooseLayout(const ProblemData &data);
/// Whether the layout needs every package and compartment to have this size.
[[nodiscard]] bool needsSize(Layout layout, Axis axis);

/// Every fault of the cells, the rows and the settings.
[[nodiscard]] std::vector<Fault> findFaults(const ProblemData &data, Goal goal, Layout layout);

} // namespace loadwright
