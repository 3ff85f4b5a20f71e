// Tables and plans as CSV. Pass the bytes to writeFile().
#pragma once

#include "engine/io/export/csv_writer.h"
#include "engine/io/table.h"
#include "engine/solve/solution.h"

namespace loadwright::io {

/// A header names its unit where that is not the default, as in `length_in`.
[[nodiscard]] std::string tableToCsv(const Table &table, const ExportOptions &options = {});

/// Loaded rows in loading order, then what is left behind. A plan that breaks a rule gets a further column,
/// `violation`, which is filled in every row.
[[nodiscard]] std::string planToCsv(const Solution &solution, const ExportOptions &options = {});

} // namespace loadwright::io
