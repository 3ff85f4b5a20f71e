// Edits of a table. A table is never changed in place, so that a background job can go on reading it, and an undo
// step keeps only the rows that it touched.
#pragma once

#include "engine/io/table.h"

#include <memory>

namespace loadwright::ui {

using TablePtr = std::shared_ptr<const io::Table>;

/// Puts `rows` in place of `count` rows from `first`. The result has the columns of `rows`.
struct TablePatch {
    std::size_t first = 0;
    std::size_t count = 0;
    io::Table rows{};

    /// Sets a cell by its row in the patched table, adding the column, and rows at the end, as needed.
    void set(std::size_t row, const std::string &column, std::string text);
};

/// A patch over these rows that changes nothing yet.
[[nodiscard]] TablePatch patchOver(const io::Table &table, std::size_t first, std::size_t count);
/// A patch that adds the rows of another table at the end, and its columns where they are new.
[[nodiscard]] TablePatch patchAppending(const io::Table &table, const io::Table &more);
/// A patch that removes these rows, which are sorted and not empty.
[[nodiscard]] TablePatch patchRemoving(const io::Table &table, const std::vector<std::size_t> &rows);
[[nodiscard]] io::Table patched(const io::Table &table, const TablePatch &patch);

} // namespace loadwright::ui
