// Runs the recursive methods from the quickest to the most thorough, and offers each pattern as it comes.
#pragma once

#include "engine/placement/planar/effort.h"
#include "engine/placement/planar/pattern_repair.h"

namespace loadwright::planar {

/// Each includes those before it.
enum class Recursion : std::uint8_t { Guillotine, FiveBlock, LShape };

/// The most steps for each kind of search.
struct EffortCaps {
    Effort::Steps guillotine = Effort::uncapped;
    Effort::Steps fiveBlock = Effort::uncapped;
    Effort::Steps lShape = Effort::uncapped;
    /// Whether to end once a pattern has slots that cannot be filled, as a denser one would have more.
    bool endsWhenShort = false;
};

/// Under the support rule, or where pieces may be overloaded, it also builds stacks that keep those rules.
void runRecursions(const FlatProblem &flat, Recursion deepest, const EffortCaps &caps, const Budget &budget,
                   PatternRepair &repair);

} // namespace loadwright::planar
