#pragma once

#include "ui/document/document.h"

namespace loadwright::ui {

/// A stale solution's plan, with every piece where it is, as the checker judges it for the present problem. It counts
/// as edited, and claims no bound. Throws Refusal when the problem lacks one of its rows or needs other positions.
[[nodiscard]] SolutionPtr rechecked(const Solution &stale, const Problem &problem);

} // namespace loadwright::ui
