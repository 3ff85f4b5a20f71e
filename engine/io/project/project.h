// The `.loadwright` file: versioned JSON that holds a planner's work exactly. docs/files.md gives the format.
#pragma once

#include "engine/io/files.h"
#include "engine/io/table.h"
#include "engine/solve/solve.h"

namespace loadwright::io {

inline constexpr std::string_view projectSuffix = ".loadwright";

struct Project {
    Table packages{.kind = TableKind::Packages}; ///< as they stand, bad cells too
    Table compartments{.kind = TableKind::Compartments};
    Settings settings{};
    SolveOptions method{}; ///< the algorithm, its parameters, the time limit and the seed are kept
    /// The plan with its pins, status, bound and edited mark; may be null. It is checked afresh when it is read.
    std::shared_ptr<const Solution> solution{};
    /// Set by reading: the plan was made for other tables or settings, which are its own `problem`.
    /// Writing works that out for itself.
    bool stale = false;
};

[[nodiscard]] std::string projectToJson(const Project &project);
/// Throws InputError for a damaged file, or one from a newer version.
[[nodiscard]] Project projectFromJson(const Source &source);

/// Atomic. Throws WriteError.
void saveProject(const std::string &path, const Project &project);
/// Throws InputError.
[[nodiscard]] Project loadProject(const std::string &path);

/// A plan that was made for one problem, as a plan of another whose rows bear the same ids.
/// Throws Refusal when the other lacks one of them.
[[nodiscard]] Plan carriedOver(const Problem &to, const Problem &from, const Plan &plan);
/// The pinned part of an earlier solution, stale or not, and what carries it, for a new solve of this problem.
/// Throws Refusal likewise.
[[nodiscard]] Plan pinsFor(const Problem &problem, const Solution &earlier);

struct CarriedPlan {
    Plan plan{};
    Count piecesDropped = 0; ///< their package or compartment is gone, or there are fewer of it now
};
/// As pinsFor(), but it frees the pieces that the problem no longer allows, where that would refuse them.
[[nodiscard]] CarriedPlan remainingPinsFor(const Problem &problem, const Solution &earlier);
/// The whole plan around those pins, for SolveOptions::earlier.
[[nodiscard]] Plan remainingPlanFor(const Problem &problem, const Solution &earlier);

} // namespace loadwright::io
