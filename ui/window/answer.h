// A plan in a planner's words.
#pragma once

#include "engine/solve/solution.h"
#include "ui/drawing/display_units.h"
#include "ui/widgets/tones.h"

namespace loadwright::ui {

struct Answer {
    Tone tone = Tone::Neutral;
    QString headline{}; ///< what fits, and in what
    QString detail{};   ///< whether better is possible
};

[[nodiscard]] Answer answerFor(const Solution &solution, DisplayUnits units);

} // namespace loadwright::ui
