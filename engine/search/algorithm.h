#pragma once

#include "engine/model/problem.h"
#include "engine/search/parameters.h"

#include <functional>

namespace loadwright {

struct Run;

/// An entry of the catalogue. Menus, parameter forms, `--param` and comparisons are all built from these.
struct Algorithm {
    std::string id{};
    std::string title{};       ///< for a planner
    std::string description{}; ///< a sentence or two, with the source
    std::vector<Goal> goals{};
    std::vector<Layout> layouts{};
    std::vector<Parameter> parameters{};
    /// Why it cannot take a problem of its goals, layouts and rules, such as a size; or nothing. May be unset.
    /// It is quick, and completes "<id> does not apply: ".
    std::function<std::optional<std::string>(const Problem &, const Parameters &)> objection{};
    std::function<void(const Run &)> run{};
    bool keepsPins = false;
    /// It is refused for a problem in which any other rule is active.
    RuleSet honours = firstReleaseRules;
    bool isFinished = false; ///< its plans go through finishPlan()
};

/// Names the problem's active rules that are not among these; or nothing.
[[nodiscard]] std::optional<std::string> whyUnhonoured(RuleSet honoured, const Problem &problem);

/// Why the algorithm does not apply to the problem, by its goals, layouts, rules or objection; or nothing.
[[nodiscard]] std::optional<std::string> whyNot(const Algorithm &algorithm, const Problem &problem,
                                                const ParameterTexts &parameters = {});

} // namespace loadwright
