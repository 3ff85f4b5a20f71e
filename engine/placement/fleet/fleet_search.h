// Plans several compartments with positions, for every goal but replenishment.
//
// A first plan fills compartments one after another. Rounds then follow, each with a wider beam. To load everything in
// a cheaper fleet, a round drops or exchanges compartments and refills the others one or two at a time, raising the
// profit of pieces that keep waiting until they displace easier ones. To load more value, it rebuilds one or two
// compartments from perturbed values. Each thread searches on its own, from the best plan of all.
#pragma once

#include "engine/model/score.h"
#include "engine/placement/fleet/loader.h"
#include "engine/search/run.h"

namespace loadwright::fleet {

struct FleetOptions {
    StackLoader *stacks = nullptr;
    int maxBeamWidth = std::numeric_limits<int>::max();
    /// No plan scores better than this, where that is known.
    std::optional<Score> ideal{};
};

/// Offers a greedy plan. It may run up to a second past the deadline, as half a first plan is of no use.
void offerFirstPlan(const Run &run, const FleetInstance &instance, StackLoader *stacks);
/// Returns on a proof, at the deadline, or when many rounds have brought nothing.
void improvePlan(const Run &run, const FleetInstance &instance, const FleetOptions &options);

} // namespace loadwright::fleet
