#pragma once

#include "engine/search/capacity_model.h"

namespace loadwright::knapsack {

/// By type, a number of bins that some best packing does not pass. Without separation, two bins of one type that
/// are at most half full in every dimension can be made one; so an unlimited fleet comes down to a modest one.
[[nodiscard]] std::vector<Count> usefulBins(const CapacityModel &model);

} // namespace loadwright::knapsack
