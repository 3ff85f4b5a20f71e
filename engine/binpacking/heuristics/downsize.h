#pragma once

#include "engine/binpacking/instance.h"
#include "engine/search/budget.h"

namespace loadwright::binpacking {

/// Moves each load to the cheapest spare bin that holds it.
void downsize(const Instance &instance, Packing &packing, const Budget &budget);

} // namespace loadwright::binpacking
