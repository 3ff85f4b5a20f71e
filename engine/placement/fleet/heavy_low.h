// No rule keeps a heavy piece off light ones that give no `max_load`, but no loader would put it there. This lays such
// loads out again once the search has ended, so it never costs a piece or a compartment.
#pragma once

#include "engine/placement/fleet/cargo.h"
#include "engine/search/run.h"

namespace loadwright::fleet {

/// Whether the cargo has pieces that should not stand on others of it.
[[nodiscard]] bool mayBeTopHeavy(const Cargo &cargo);

/// Gives the keeper a plan with the same pieces and compartments and heavy pieces lower, where it finds one. It also
/// runs after a proof, and for a moment past the deadline.
void putHeavyPiecesLow(const Run &run, const Cargo &cargo);

} // namespace loadwright::fleet
