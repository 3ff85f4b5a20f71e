// The checks of ProblemData that need nothing worked out first.
#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// Throws InvalidProblem with every fault of the cells, the rows and the settings. Otherwise gives the rules of whose
/// columns some row uses one.
[[nodiscard]] RuleSet validate(const ProblemData &data, Goal goal, Layout layout);

} // namespace loadwright
