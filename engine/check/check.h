// The one judge of plans, whoever made them. It shares no state with the solvers, and takes time near-linear in the
// number of items.
#pragma once

#include "engine/check/report.h"

namespace loadwright {

/// Throws Refusal when the plan names a row that the problem does not have.
[[nodiscard]] Report check(const Problem &problem, const Plan &plan);
/// The same as check().isSafe(), but quicker.
[[nodiscard]] bool isSafe(const Problem &problem, const Plan &plan);

/// Judges one load alone, as load 0: every rule but counts, quantities, `required` and steps, and with no warnings
/// or score. For solvers and editors that try out arrangements.
[[nodiscard]] Report checkLoad(const Problem &problem, const Load &load);

} // namespace loadwright
