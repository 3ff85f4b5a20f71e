// A plan as a project file holds it.
#pragma once

#include "engine/io/parsing/json_node.h"
#include "engine/model/plan.h"

namespace loadwright::io {

[[nodiscard]] QJsonArray planToJson(const Plan &plan, bool hasPositions);
/// Throws InputError for a row that the problem lacks, and for figures that no plan can have.
[[nodiscard]] Plan planFromJson(const JsonNode &loads, const Problem &problem);

} // namespace loadwright::io
