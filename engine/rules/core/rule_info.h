// A rule's entry, which describes and checks it. Each file of engine/rules makes one: max_layers.cpp defines
// `RuleInfo maxLayersRule()`, and CMake lists it in the registry.
#pragma once

#include "engine/rules/core/columns.h"
#include "engine/rules/core/inspection.h"

namespace loadwright {

/// What a layout must have for a rule to have a meaning.
enum class Needs : std::uint8_t { Nothing, Positions, Stacking };

/// Which package rows a rule treats alike; see Problem::ruleClass().
enum class Likeness : std::uint8_t {
    SameCells,
    SameRow,  ///< it counts the pieces of one row, so a row that uses it is like no other
    Digested, ///< Problem gives its columns in another form
};

/// A line of a load's checklist.
struct RuleLine {
    Message title{};
    Message meaning{};
    Message figure{};              ///< empty: the number of faults is shown
    Message limit{};               ///< shown after the figure
    std::optional<double> share{}; ///< of its limit, for a bar
    bool isChecked = true;
    bool takesBlame = true; ///< for the rule's violations; of several lines, only one past its own limit does
};

struct ChecklistEntry {
    int rank = 0; ///< the lowest comes first; 0: the rule has no line of its own
    /// Turns the usual line into those with figures. Without it, the usual line is shown for a load that uses one of
    /// the rule's columns, or else for every load if it has none.
    std::vector<RuleLine> (*lines)(const LoadView &, const RuleLine &usual) = nullptr;
    RuleSet alsoFor{};                                             ///< further rules whose violations it shows
    std::optional<double> PlacementFigures::*worstShare = nullptr; ///< the usual line's figure
};

/// Why a piece is left behind when this rule stops it.
struct LeftBehindReason {
    const char *text = "the load that has room for it breaks a rule";
    /// In the order in which a planner would meet the rules: the higher, the nearer the piece came to being loaded.
    int rank = 1000;
};

struct RuleInfo {
    Rule rule;
    const char *name;         ///< in JSON
    const char *title;        ///< in the checklist and in refusals
    const char *meaning = ""; ///< the rule, in a sentence
    Needs needs = Needs::Nothing;
    std::vector<ColumnInfo> columns{};
    int columnRank = 50; ///< where they stand in their table, the lowest first
    Likeness likeness = Likeness::SameCells;
    /// Finds the faults that lie between cells. Called when some row uses one of the columns, which `isGiven` means
    /// below.
    void (*validate)(const ProblemData &, std::vector<ValidationError> &) = nullptr;
    /// Under a layout in which it has a meaning. Without it, the rule is active when it is given or has no columns.
    bool (*isActive)(const Problem &, bool isGiven) = nullptr;
    /// Adds to Problem::warnings(): input that is valid but has no effect, so that a plan could look safer than it is.
    void (*caution)(const Problem &, bool isGiven, std::vector<std::string> &) = nullptr;
    void (*check)(const Inspection &) = nullptr; ///< of each load
    void (*checkPlan)(const Problem &, const Plan &, Report &) = nullptr;
    bool concernsStability = false; ///< see LoadFigures::stable
    ChecklistEntry line{};
    LeftBehindReason reason{};

    [[nodiscard]] bool hasMeaningUnder(Layout layout) const
    {
        return needs == Needs::Nothing
               || (layout != Layout::None && (needs == Needs::Positions || layout != Layout::Floor));
    }
    /// A plan from a file may stack pieces under `floor` too, so this asks only for positions.
    [[nodiscard]] bool isCheckedUnder(Layout layout) const { return needs == Needs::Nothing || layout != Layout::None; }
};

/// In the order of Rule.
[[nodiscard]] const std::vector<RuleInfo> &allRules();
[[nodiscard]] inline const RuleInfo &infoOf(Rule rule) { return allRules().at(static_cast<std::size_t>(rule)); }

} // namespace loadwright
