#pragma once

#include "engine/model/problem.h"

namespace loadwright::fleet {

/// The same problem with the layout `none`, and with space as further measures. Every safe plan with positions is a
/// safe plan of it, with the same Score, so its bounds hold for the problem. Empty when it passes a limit.
[[nodiscard]] std::optional<Problem> withoutPositions(const Problem &problem);

} // namespace loadwright::fleet
