// The rules that bear on one load, each with its figure and the checker's verdict.
#pragma once

#include "engine/solve/solution.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

enum class Verdict : std::uint8_t { Broken, Caution, Kept, Unchecked };

/// A violation or a warning.
struct Finding {
    QString message{};
    std::optional<std::size_t> item{}; ///< the piece at fault, in the load's items
};

struct CheckLine {
    QString title{};
    QString figure{};
    Verdict verdict = Verdict::Kept;
    QString meaning{};               ///< the rule, in a sentence
    std::optional<double> share{};   ///< of its limit, for a bar
    std::vector<Finding> findings{}; ///< the first few
    bool isSecuring = false;         ///< the sheet has a part of its own for that
};

/// Broken rules come first. Every violation in the load makes at least one line Broken.
[[nodiscard]] std::vector<CheckLine> checklistOf(const Solution &solution, std::size_t load, DisplayUnits units);
/// For a plan whose input has changed since it was judged: no rule is known to be kept, and no figure to hold.
void withdrawTicks(std::vector<CheckLine> &lines);
/// The front and the rear axle's lines; none where the compartment gives no axles.
[[nodiscard]] std::vector<CheckLine> axleLines(const Solution &solution, std::size_t load, DisplayUnits units);
/// "All rules kept", or "Breaks 2 rules".
[[nodiscard]] QString verdictText(const std::vector<CheckLine> &lines);
[[nodiscard]] Verdict verdictOf(const std::vector<CheckLine> &lines);

} // namespace loadwright::ui
