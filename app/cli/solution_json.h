#pragma once

#include "engine/solve/solution.h"

#include <QJsonArray>
#include <QJsonObject>

namespace loadwright::cli {

/// The object that `solve --json` prints; docs/command-line.md lists its keys.
[[nodiscard]] QJsonObject toJson(const Solution &solution);
[[nodiscard]] QJsonObject toJson(const Violation &violation, const Solution &solution);
[[nodiscard]] QJsonArray toJson(const std::vector<std::string> &texts);
[[nodiscard]] QString toJson(std::string_view text);

/// Those about the input and the run, then those about the plan.
[[nodiscard]] std::vector<std::string> warningsOf(const Solution &solution);

} // namespace loadwright::cli
