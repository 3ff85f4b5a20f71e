#pragma once

#include "engine/placement/fleet/fleet_instance.h"
#include "engine/search/random.h"

namespace loadwright::fleet {

/// Changes a full partial plan's fleet into a cheaper one that could still hold the cargo, by its space and capacities:
/// it drops up to three compartments, the emptiest for choice, and adds up to two empty ones. The dropped loads' pieces
/// wait. Mixes with more room to spare are likelier. Returns false, and changes nothing, when it finds none.
bool cheapenMix(const FleetInstance &instance, PartialPlan &partial, Random &random);

} // namespace loadwright::fleet
