// Runs the recursive methods from the quickest to the most thorough, and offers each pattern as it comes.
#pragma once

#include "engine/placement/planar/pattern_repair.h"
#include "engine/search/work_limit.h"

namespace loadwright::planar {

/// Each includes those before it.
enum class Recursion : std::uint8_t { Guillotine, FiveBlock, LShape };

/// The most steps for each kind of search.
struct WorkCaps {
    WorkLimit::Steps guillotine = WorkLimit::endless;
    WorkLimit::Steps fiveBlock = WorkLimit::endless;
    WorkLimit::Steps lShape = WorkLimit::endless;
    /// Whether to end once a pattern has slots that cannot be filled, as a denser one would have more.
    bool endsWhenShort = false;
};

/// Under the support rule, or where pieces may be overloaded, it also builds stacks that keep those rules.
void runRecursions(const FlatProblem &flat, Recursion deepest, const WorkCaps &caps, const Budget &budget,
                   PatternRepair &repair);

} // namespace loadwright::planar
