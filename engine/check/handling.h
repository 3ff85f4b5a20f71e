#pragma once

#include "engine/rules/core/inspection.h"

namespace loadwright {

/// Measures the Handling of a load with positions. Warns of what is hard to load or unload.
void adviseOnHandling(const Inspection &load);

} // namespace loadwright
