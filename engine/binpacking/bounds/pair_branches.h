// Ryan and Foster's branching decisions (1981): two pieces share a bin, or they do not. The first of the two is the
// only one of its item type, so a decision is a rule on patterns and the LP keeps its rows. After a join, the first
// item type stands for both pieces; later decisions speak of item types in that sense.
#pragma once

#include "engine/binpacking/instance.h"

namespace loadwright::binpacking {

struct PairBranch {
    ItemTypeIndex single = 0;
    ItemTypeIndex other = 0;
    bool together = true;
};

/// Turns lots of pieces into lots of what the branches have joined. False when they break one.
[[nodiscard]] bool applyBranches(std::span<const PairBranch> branches, std::vector<Lot> &lots);
/// The inverse.
void undoBranches(std::span<const PairBranch> branches, std::vector<Lot> &lots);

} // namespace loadwright::binpacking
