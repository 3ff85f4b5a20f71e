// One run of one variant. Its plan is always judged against the planner's problem, whatever limits the variant
// had switched off.
#pragma once

#include "engine/solve/solve.h"
#include "engine/study/algorithm_variant.h"

namespace loadwright {

enum class Outcome : std::uint8_t { Waiting, Running, Finished, Cancelled, Refused, Failed };

/// What is kept of a plan when the plan itself is not.
struct PlanFigures {
    Status status = Status::Feasible;
    Score score{};
    std::optional<Objective> bound{};
    std::string violation{}; ///< the first rule that it breaks; empty for a safe plan
    Seconds elapsed{};
    Count piecesLoaded = 0;
    Count piecesLeft = 0;
    Count compartmentsUsed = 0;
    /// Of the stated capacity of the compartments used. Empty where none of them states one.
    std::optional<double> weightShare{};
    std::optional<double> volumeShare{};
    std::optional<Handling> handling{}; ///< with positions only

    [[nodiscard]] bool isSafe() const { return violation.empty(); }
};

struct Improvement {
    Seconds elapsed{};
    Score score{};
};

struct Trial {
    std::size_t variant = 0; ///< in the list of variants
    int repeat = 0;          ///< from 0
    Seed seed = 1;
    Outcome outcome = Outcome::Waiting;
    std::string reason{};                 ///< why it was cancelled, refused or failed
    std::optional<PlanFigures> figures{}; ///< empty without a plan
    std::shared_ptr<const Solution> solution{};
    std::vector<Improvement> trace{}; ///< thinned to about one for each 1% of growth in time

    std::optional<double> gap{}; ///< as a share; set by rank()
    bool best = false;           ///< set by rank()

    [[nodiscard]] bool hasSafePlan() const { return figures && figures->isSafe(); }
    /// The rule that its plan breaks, or else the reason. May be empty.
    [[nodiscard]] const std::string &remark() const
    {
        return figures && !figures->isSafe() ? figures->violation : reason;
    }
};

/// The plan's status when the trial finished; else `cancelled`, `refused` and so on.
[[nodiscard]] std::string_view statusNameOf(const Trial &trial);
[[nodiscard]] PlanFigures figuresOf(const Solution &solution);

using Solver = std::function<Solution(const Problem &, const SolveOptions &, const Observer &)>;
/// Called on a solver's thread, one call at a time, when a trial starts, improves and ends.
using TrialObserver = std::function<void(const Trial &)>;

/// What all runs of a comparison or a study share.
struct RunConditions {
    Seconds timeLimit{5}; ///< of each run
    int threads = 0;      ///< 0: all
    Seed seed = 1;        ///< of the first repeat or instance; each further one takes the next
    std::stop_token cancel{};
    Solver solver = solve;
};

/// Runs a waiting trial under its own seed. A refusal or a failure is its outcome, and is not thrown.
void runTrial(Trial &trial, const Problem &problem, const AlgorithmVariant &variant, const RunConditions &conditions,
              const TrialObserver &observer = {});

} // namespace loadwright
