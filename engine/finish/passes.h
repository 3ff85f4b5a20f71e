// The passes, one file each. None changes what is on board, moves a pinned piece or breaks a rule.
#pragma once

#include "engine/model/plan.h"
#include "engine/search/budget.h"

namespace loadwright::finish {

/// Lowers each floating piece onto what is under it. This pass and the next leave the first `fixed` items alone.
void settle(const Problem &problem, Load &load, std::size_t fixed);
/// Within each stack, among pieces of one size as placed and one stop, puts the heavier ones lower.
void sortStacks(const Problem &problem, Load &load, std::size_t fixed);

/// Lays out again the loads in which a piece is much heavier than one that it stands on.
void putHeavyPiecesLow(const Problem &problem, Plan &plan, const Budget &budget);
/// Over the pieces that are not pinned, and those that they stand on; see guards::overweightKg().
[[nodiscard]] double worstOverweightKg(const Problem &problem, const Load &load);

/// Evens a load out between left and right, where it is lopsided for the payload and no envelope says how much it may
/// be.
void levelSides(const Problem &problem, Load &load);

} // namespace loadwright::finish
