// The passes, one file each. None changes what is on board, moves a pinned piece or breaks a rule.
#pragma once

#include "engine/model/plan.h"
#include "engine/search/work_limit.h"

#include <functional>

namespace loadwright::finish {

/// About what one person lifts. Up to this, a piece may be too heavy for one under it; see guards::overweightKg().
inline constexpr double harmlessOverweightKg = 25;

/// Moves loads into smaller vehicles that cost no more.
void takeSmallerVehicles(const Problem &problem, Plan &plan, const Budget &budget);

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

/// By item: whether it is pinned, or carries a piece that is.
[[nodiscard]] std::vector<bool> fixedItems(const Load &load);

// The remaining passes may break a rule, so the caller checks the result.
/// Pushes each stack toward the front wall, as far as it goes.
void closeUp(Load &load);
/// Lets pieces of one size and stop change places, so that each package stands together.
void groupPackages(const Problem &problem, Load &load);

/// Is given the load after a change, and says whether that change is kept.
using OfferLoad = std::function<bool(Load)>;
/// For each piece of a load.
inline constexpr WorkLimit::Steps workToFindToppling = 400;

/// Moves and turns whole walls so that less topples.
void reorderWalls(const Problem &problem, Load load, WorkLimit &work, const OfferLoad &offer);
/// Moves toppling pieces to lower places, one by one.
void lowerTopplingPieces(const Problem &problem, Load load, WorkLimit &work, const OfferLoad &offer);

} // namespace loadwright::finish
