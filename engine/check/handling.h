#pragma once

#include "engine/rules/core/inspection.h"

namespace loadwright {

/// Warns of a loading order that blocks the way in, and of what needs securing. For a load with positions.
void adviseOnHandling(const Inspection &load);

} // namespace loadwright
