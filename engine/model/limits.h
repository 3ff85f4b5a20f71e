// Whether a problem has a finite answer within the product's limits. Internal to the model.
#pragma once

#include "engine/model/problem.h"

namespace loadwright {

/// Problem::mostPieces for every row. Throws InvalidProblem where there is no finite answer, a limit is passed, or a
/// sum could overflow. Uses every part of the problem but mostPieces() itself.
[[nodiscard]] std::vector<Count> boundPieces(const Problem &problem);

} // namespace loadwright
