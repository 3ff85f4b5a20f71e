#pragma once

#include "engine/rules/core/sight.h"

namespace loadwright {

/// The pieces of each stack that stands free higher than its base can bear, forward or to a side. `vertical` are the
/// facing pairs along z. A piece whose height or base the table lacks does not topple that way.
[[nodiscard]] std::vector<ItemIndex> topplingItems(const Problem &problem, const Load &load,
                                                   const std::vector<Facing> &vertical);

} // namespace loadwright
