// Groups a load's steps for the dock. A run is what the crew fetches in one go: consecutive steps of one package.
// A stage is as many whole runs as one picture can show.
#pragma once

#include "engine/model/plan.h"

namespace loadwright::ui::sheet {

/// Indices into the load's items, in loading order.
using StepRun = std::vector<std::size_t>;

struct Stage {
    std::vector<std::size_t> items{}; ///< in loading order
    std::vector<StepRun> runs{};
};

[[nodiscard]] std::vector<Stage> stagesOf(const Load &load);

/// How the pieces of a run that are turned alike stand together.
struct RunPattern {
    Extent size{}; ///< of one, as placed
    Count pieces = 0;
    PerAxis<Count> inLine{}; ///< the most that stand in one line
    PerAxis<Length> low{};

    [[nodiscard]] bool isFull() const { return inLine.x * inLine.y * inLine.z == pieces; }
};

/// One for each way that its pieces are turned, by their first steps.
[[nodiscard]] std::vector<RunPattern> patternsOf(const Load &load, const StepRun &run);

} // namespace loadwright::ui::sheet
