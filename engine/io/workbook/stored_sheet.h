// What the readers of .xls and .ods share. Their libraries read all sheets at once, and trust a file so far that a
// damaged one can crash them, so they run in a child process.
#pragma once

#include "engine/io/workbook/workbook.h"

#include <map>

namespace loadwright::io {

/// A line from 1 and a column from 0.
using CellPlace = std::pair<std::uint32_t, std::uint32_t>;

struct StoredCell {
    std::string text{};
    bool isNumber = false;
    std::string fault{}; ///< the cause, for a broken cell

    [[nodiscard]] static StoredCell ofNumber(double number);
};

struct StoredSheet {
    std::string name{};
    bool isHidden = false;
    std::map<CellPlace, StoredCell> cells{};
    std::vector<MergedArea> merges{};
    std::vector<Remark> warnings{};
};

struct LibraryReading {
    std::vector<StoredSheet> sheets{}; ///< only their names and their cells' texts and numbers
    std::string records{};             ///< of an .xls workbook, in their order
};

/// `read` may throw Unreadable, and must keep to what runInChildProcess() asks.
[[nodiscard]] LibraryReading readWithLibrary(const std::function<LibraryReading()> &read, const Pace &pace);

/// Once for a sheet, and only for a row that holds something.
void warnOfHiddenRow(StoredSheet &sheet, std::uint32_t line);

[[nodiscard]] std::unique_ptr<Workbook> workbookOf(std::vector<StoredSheet> sheets);

} // namespace loadwright::io
