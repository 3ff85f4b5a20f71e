#pragma once

#include "engine/check/left_behind.h"
#include "engine/check/report.h"
#include "engine/model/securing.h"
#include "engine/search/budget.h"

namespace loadwright {

enum class Status : std::uint8_t {
    Optimal,  ///< proved best
    Feasible, ///< meets the goal
    Partial,  ///< safe, but leaves something required behind
    Invalid,  ///< breaks a rule; only a plan from a file or a hand edit can
};

[[nodiscard]] std::string_view nameOf(Status status);

/// A plan with the checker's verdict on it.
struct Solution {
    Problem problem;
    Plan plan{};
    Report report{};
    UnloadedItems left{};
    Status status = Status::Feasible;
    std::optional<Objective> bound{};
    std::string algorithm{}; ///< its id; empty for a plan from a file
    Seconds elapsed{};
    bool cancelled = false;
    bool edited = false; ///< changed by hand since it was made
    /// About the problem and the run. Those about the plan are in the report.
    std::vector<std::string> warnings{};
    std::vector<Securing> securing{}; ///< by Plan::loads; with positions only

    [[nodiscard]] const Objective &objective() const { return report.score.objective; }
};

/// Judges a plan from any source as it stands, explains what it leaves behind, and says how to secure it. The status is
/// never Optimal.
[[nodiscard]] Solution assess(const Problem &problem, Plan plan);

} // namespace loadwright
