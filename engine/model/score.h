#pragma once

#include "engine/model/objective.h"
#include "engine/model/plan.h"

namespace loadwright {

/// How good a plan is. Loading what must go comes first, by value and then by pieces; the objective comes after.
struct Score {
    Money valueMissing{}; ///< of the pieces that must be loaded and are not
    Count piecesMissing = 0;
    Objective objective{};

    [[nodiscard]] bool isComplete() const { return piecesMissing == 0; }
    bool operator==(const Score &) const = default;
};

[[nodiscard]] Score scoreOf(const Problem &problem, const Plan &plan);
[[nodiscard]] bool isBetter(Goal goal, const Objective &a, const Objective &b);
[[nodiscard]] bool isBetter(Goal goal, const Score &a, const Score &b);
/// |objective − bound| ÷ |bound|, or ÷ |objective| where the bound is 0.
[[nodiscard]] double relativeGap(const Objective &objective, const Objective &bound);

} // namespace loadwright
