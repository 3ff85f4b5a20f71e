// The parts of the loading sheet. What they add refers to the solution and the options until it has been painted.
#pragma once

#include "ui/drawing/report.h"
#include "ui/drawing/sheet/pages.h"

namespace loadwright::ui::sheet {

/// The verdict, the totals, the broken rules, a line for each compartment, and under replenishment the stocks.
void addSummary(Pages &pages, const Solution &solution, const ReportOptions &options);
void addLoads(Pages &pages, const Solution &solution, const ReportOptions &options);
/// For a load with positions: its stages, each a table of steps, beside a picture if `withPictures`.
void addSteps(Pages &pages, const Solution &solution, std::size_t load, DisplayUnits units, bool withPictures);
void addSecuring(Pages &pages, const Solution &solution, std::size_t load, DisplayUnits units);
/// What comes off at each stop; nothing for a load without stops.
void addStops(Pages &pages, const Solution &solution, std::size_t load, DisplayUnits units);
void addLeftBehind(Pages &pages, const Solution &solution, const ReportOptions &options);

/// Consecutive loads that are alike in every way, and so share one part of the sheet.
struct LoadRun {
    std::size_t first = 0;
    std::size_t count = 1;
};

[[nodiscard]] std::vector<LoadRun> runsOf(const Solution &solution);
/// "Trailer 2", or "Van 1 to Van 40 (40 alike)".
[[nodiscard]] QString runTitle(const Solution &solution, const LoadRun &run);

} // namespace loadwright::ui::sheet
