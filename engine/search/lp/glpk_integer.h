// Integer programs on GLPK's branch and cut. GLPK cannot be interrupted inside a node, so the search runs on a thread
// of its own while the caller waits; when the budget expires the caller returns at once, and that thread ends at its
// next look at the budget. It is floating point: check each solution exactly before it becomes a plan.
//
// GLPK's own bounds and verdicts are believed only for a program of small whole numbers. For any other they come from
// CertifiedSearch: the relaxation's bound at first, and a second search of the tree once GLPK says that it is done.
#pragma once

#include "engine/search/lp/integer_program.h"

#include <functional>
#include <optional>

namespace loadwright::lp {

enum class Branching : std::uint8_t { Penalties, MostFractional };

struct SearchOptions {
    std::vector<double> start{}; ///< a value for each column; ignored unless the program admits it
    Branching branching = Branching::Penalties;
    bool cuts = false;      ///< Gomory, rounding, cover and clique cuts
    bool needsProof = true; ///< without it there is no second search, and the status may be GLPK's word alone
    int maxNodes = std::numeric_limits<int>::max();
    /// Both are called on the caller's thread: with each better solution, and with each tighter IntegerResult::bound.
    std::function<void(std::span<const double> values)> onSolution{};
    std::function<void(double bound)> onBound{};
};

struct IntegerResult {
    ProgramStatus status = ProgramStatus::Stopped; ///< Optimal means within a tolerance; only `bound` says how near
    std::vector<double> values{}; ///< the best solution, with Whole columns rounded; empty when there is none
    double objective = 0;
    /// No solution is better, so a whole objective may round it inward.
    std::optional<double> bound{};
};

/// Throws SolverFailure on an error inside GLPK.
IntegerResult solveInteger(IntegerProgram program, const Budget &budget, const SearchOptions &options = {});

} // namespace loadwright::lp
