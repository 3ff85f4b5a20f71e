// No rule keeps a heavy piece off light ones that give no `max_load`, but no loader would put it there. This lays such
// loads out again.
#pragma once

#include "engine/placement/fleet/fleet_instance.h"
#include "engine/search/budget.h"

namespace loadwright::fleet {

/// Whether the cargo has pieces that should not stand on others of it.
[[nodiscard]] bool mayBeTopHeavy(const FleetInstance &instance);

/// Over the pieces that are not pinned, and those that they stand on; see overweightKg().
[[nodiscard]] double worstOverweightKg(const Problem &problem, const Load &load);

/// Keeps the plan's pieces and compartments. Returns whether it has changed the plan.
bool putHeavyPiecesLow(const FleetInstance &instance, Plan &plan, const Budget &budget);

} // namespace loadwright::fleet
