#pragma once

#include "engine/model/securing.h"

namespace loadwright {

/// Joins the gaps in front of single pieces into as few boxes as it simply can, the largest first.
[[nodiscard]] std::vector<LoadVoid> joinVoids(std::vector<LoadVoid> gaps);

} // namespace loadwright
