// A plan in a planner's words.
#pragma once

#include "engine/solve/solution.h"
#include "ui/drawing/display_units.h"
#include "ui/look/tones.h"

namespace loadwright::ui {

struct Answer {
    Tone tone = Tone::Neutral;
    QString headline{}; ///< what fits, and in what
    QString detail{};   ///< whether better is possible
};

[[nodiscard]] Answer answerFor(const Solution &solution, DisplayUnits units);

/// Its name, or else its id.
[[nodiscard]] QString packageTitle(const Problem &problem, PackageIndex package);
/// "Weight", "Volume", or the name of a further measure.
[[nodiscard]] QString measureTitle(const Problem &problem, MeasureIndex measure);
/// Money and time, which have no unit of their own: two decimals, or three significant digits where that is more.
[[nodiscard]] QString figureText(double number);

} // namespace loadwright::ui
