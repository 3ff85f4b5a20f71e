// Carries a plan over to tables that have changed since it was made, as when a late order is added.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::ui {

struct CarriedPlan {
    Plan plan{};
    Count piecesDropped = 0; ///< their package or compartment is gone, or there are fewer of it now
};

/// The plan for `from`, with the rows of `to`. Rows are matched by id; one whose id is only its row number is matched
/// by its contents first, since deleting a row above it changes that number.
[[nodiscard]] CarriedPlan carryOver(const Plan &plan, const Problem &from, const Problem &to);

[[nodiscard]] bool hasPins(const Plan &plan);

} // namespace loadwright::ui
