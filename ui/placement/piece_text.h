#pragma once

#include "engine/edit/edits.h"
#include "engine/solve/solution.h"
#include "ui/drawing/display_units.h"

namespace loadwright::ui {

/// Its name, size, weight and position on one line of plain text.
[[nodiscard]] QString pieceSummary(const Solution &solution, edit::ItemRef piece, DisplayUnits units);
/// All that is known of it, and the rules that it breaks, as markup in which the user's text is escaped.
[[nodiscard]] QString pieceToolTip(const Solution &solution, edit::ItemRef piece, DisplayUnits units);

} // namespace loadwright::ui
