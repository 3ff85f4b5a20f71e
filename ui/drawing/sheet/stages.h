// Groups a load's steps for the dock. A stage is a stretch of consecutive steps that one picture can show, and it ends
// where a new wall begins on the floor if it can. Within it, like pieces that stand alike share a line.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::ui::sheet {

/// Indices into the load's items, in loading order.
using StepGroup = std::vector<std::size_t>;

struct Stage {
    std::vector<std::size_t> items{}; ///< in loading order
    std::vector<StepGroup> groups{};  ///< by their first steps
};

/// In a small load, only consecutive steps share a line, so the lines can be followed one by one.
[[nodiscard]] std::vector<Stage> stagesOf(const Load &load);

} // namespace loadwright::ui::sheet
