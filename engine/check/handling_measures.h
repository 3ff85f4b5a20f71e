#pragma once

#include "engine/model/report.h"
#include "engine/rules/core/sight.h"

namespace loadwright {

/// Of a load with positions, in the order of its steps.
[[nodiscard]] Handling handlingOf(const Problem &problem, const Load &load);
/// The same, given its facing pairs along z and its topplingItems().
[[nodiscard]] Handling handlingOf(const Problem &problem, const Load &load, const std::vector<Facing> &vertical,
                                  const std::vector<ItemIndex> &toppling);

} // namespace loadwright
