#pragma once

#include "engine/rules/core/sight.h"

namespace loadwright {

struct LoadingOrder {
    std::vector<ItemIndex> items; ///< all of them; each after those that carry it
    bool isUnblocked = true;      ///< each also comes before those between it and the door
};

/// `vertical` and `lengthwise` are the facing pairs along z and x.
[[nodiscard]] LoadingOrder findLoadingOrder(const Load &load, const std::vector<Facing> &vertical,
                                            const std::vector<Facing> &lengthwise);

} // namespace loadwright
