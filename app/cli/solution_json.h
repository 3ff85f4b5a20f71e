#pragma once

#include "engine/io/parsing/json_node.h"
#include "engine/solve/solution.h"

namespace loadwright::cli {

using io::toJson;

/// The object that `solve --json` prints; docs/command-line.md lists its keys.
[[nodiscard]] QJsonObject toJson(const Solution &solution);
[[nodiscard]] QJsonObject toJson(const Violation &violation, const Solution &solution);

/// Those about the input and the run, then those about the plan.
[[nodiscard]] std::vector<std::string> warningsOf(const Solution &solution);

} // namespace loadwright::cli
