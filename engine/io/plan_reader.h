#pragma once

#include "engine/check/report.h"
#include "engine/io/import.h"

namespace loadwright::io {

struct PlanFile {
    Plan plan{}; ///< as the file has it, for assess() to judge
    /// One for each package whose loaded and left rows do not add up to its quantity, which no Plan can show.
    std::vector<Violation> miscounts{};
};

/// Reads a plan file, ours or one made elsewhere. Of the options, the encoding, separator, sheet, decimal mark and
/// length unit apply. Throws InputError with every fault.
[[nodiscard]] PlanFile readPlan(const Source &source, const Problem &problem, const ImportOptions &options = {});

} // namespace loadwright::io
