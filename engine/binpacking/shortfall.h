// When not everything that must go can go: choosing what to load, with the `most-value` solver on a derived problem.
#pragma once

#include "engine/search/capacity_model.h"
#include "engine/search/run.h"

namespace loadwright::binpacking {

struct LoadedPieces {
    std::vector<Count> pieces{}; ///< by item type
    Packing packing{};           ///< of those pieces
    bool proved = false;         ///< no plan loads more value, or as much in more pieces
};

/// Of the pieces that must go, loads the most value, and among equals the most pieces. Offers that plan to the
/// incumbent. The selection is the incumbent's best plan, which may be an earlier one, without the pieces that need not
/// go.
[[nodiscard]] LoadedPieces loadMostValue(const Run &run, const CapacityModel &model);

/// The other choices, by item type, with the same value and number of pieces; they need not fit. Empty when there are
/// too many to list.
[[nodiscard]] std::optional<std::vector<std::vector<Count>>> equalSelections(const CapacityModel &model,
                                                                             const std::vector<Count> &pieces);

} // namespace loadwright::binpacking
