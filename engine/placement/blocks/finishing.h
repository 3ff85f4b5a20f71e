// Last touches to a load of pieces. Each leaves the first `fixed` items alone.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::blocks {

/// Lowers each floating piece onto what is under it, where that breaks no rule.
void settle(const Problem &problem, Load &load, std::size_t fixed);

/// Among pieces of one size as placed and one stop, puts the heavier ones lower, unless that breaks a rule.
void putHeavyBelowLight(const Problem &problem, Load &load, std::size_t fixed);

} // namespace loadwright::blocks
