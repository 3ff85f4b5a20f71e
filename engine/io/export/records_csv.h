#pragma once

#include "engine/io/export/csv_writer.h"

namespace loadwright::io {

/// The rows of a comparison or a study (see engine/study/records.h) as the bytes of a CSV file.
[[nodiscard]] std::string recordsToCsv(const std::vector<std::vector<std::string>> &records,
                                       const ExportOptions &options = {});

} // namespace loadwright::io
