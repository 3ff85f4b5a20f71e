#pragma once

#include "engine/check/report.h"
#include "engine/placement/balance/balance_limits.h"

namespace loadwright {

/// A load that must be moved anyway is moved until its axles have this much in hand, as no crew places it to the mm.
inline constexpr double axleMargin = 0.03;

/// Whether moving a load about can mend this rule.
[[nodiscard]] constexpr bool isBalanceRule(Rule rule) { return rule == Rule::Balance || rule == Rule::Axles; }
[[nodiscard]] std::size_t faultsBesidesBalance(const Report &report);

/// How far a load is from its compartment's envelope and axle limits, in shares of the inside size; 0 when it keeps
/// them all.
[[nodiscard]] double imbalance(const Problem &problem, const Load &load);

/// Brings a load as near to its envelope and axle limits as it can, by sliding it, mirroring it, reordering the slices
/// that no piece spans, and exchanging pieces of one size. It breaks no rule that the load kept, takes nothing off,
/// moves no pinned piece, and leaves a balanced load as it is. Returns whether the load is balanced now. Steps need
/// assigning after.
bool balanceLoad(const Problem &problem, Load &load);
/// The same moves, toward other limits.
bool balanceWithin(const Problem &problem, Load &load, const placement::BalanceLimits &limits);

} // namespace loadwright
