#pragma once

#include "engine/solve/solution.h"

namespace loadwright::cli {

/// The answer in a sentence, each compartment's fill bars and placement figures, and what is left behind and why.
/// Long lists are cut short.
[[nodiscard]] std::string summaryOf(const Solution &solution);

} // namespace loadwright::cli
