// Sets runs on one problem against each other: which is best, and how far each is from what could be reached.
#pragma once

#include "engine/study/trial.h"

namespace loadwright {

/// What gaps are measured to, from the strongest claim to the weakest.
enum class ReferenceKind : std::uint8_t { Optimum, Bound, BestFound };

/// `optimum`, `bound` or `best-found`.
[[nodiscard]] std::string_view nameOf(ReferenceKind kind);

struct Reference {
    ReferenceKind kind = ReferenceKind::BestFound;
    Objective objective{};
    Score best{}; ///< of the best safe plan

    /// An objective says nothing beside this one when its plan leaves more behind that had to go.
    [[nodiscard]] bool isComparable(const Score &score) const
    {
        return score.valueMissing == best.valueMissing && score.piecesMissing == best.piecesMissing;
    }
};

/// Sets each trial's `gap` and `best`. Only a safe plan can be best, and only a safe and comparable one has a gap.
/// The `witness` lends its plan and bound to the reference without competing. Empty when no plan is safe.
std::optional<Reference> rank(Goal goal, std::span<Trial> trials, const Trial *witness = nullptr);

/// Whether `a` is the one to show of two trials: a plan before none, a safe one before a broken one, then by score.
[[nodiscard]] bool outranks(Goal goal, const Trial &a, const Trial &b);

} // namespace loadwright
