// Which of a workbook's sheets is meant.
#pragma once

#include "engine/io/recognition/sheet.h"
#include "engine/io/workbook/workbook.h"

namespace loadwright::io {

/// The sheet that the options name, else the one that suits best, with a question where others hold such a table too.
/// Names with `/` between them, which no sheet's name holds, are read as one table. Throws Unreadable.
[[nodiscard]] CellGrid readChosenSheets(const Workbook &workbook, const ImportOptions &options,
                                        const Appraisal &appraise, Import &result, const Pace &pace);

} // namespace loadwright::io
