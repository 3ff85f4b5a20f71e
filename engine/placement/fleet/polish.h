// What a loader expects of a plan though no rule asks for it: heavy pieces low, and the two sides about even. It comes
// after the search, so it never costs a piece or a compartment.
#pragma once

#include "engine/placement/fleet/fleet_instance.h"
#include "engine/search/run.h"

namespace loadwright::fleet {

/// Replaces the incumbent's plan by one of the same Score. It also runs after a proof, and for a moment past the
/// deadline.
void polishPlan(const Run &run, const FleetInstance &instance);

} // namespace loadwright::fleet
