#pragma once

#include "engine/io/import.h"

#include <QString>

#include <memory>

namespace loadwright::ui {

/// One table of a file, as read under some options. It is cheap to copy.
struct Reading {
    std::shared_ptr<const io::Source> source{};
    io::ImportOptions options{};
    std::shared_ptr<const io::Import> result{};
    bool remembered = false; ///< it is read as an earlier file with the same header was
    bool adjusted = false;   ///< the planner has changed the options

    /// Whether there is nothing to ask and nothing new to tell.
    [[nodiscard]] bool needsNoLook() const
    {
        return result->isUnderstood() && result->warnings.empty() && (result->notes.empty() || remembered);
    }
};

/// The first reading of a file: one table, or two from a workbook with a sheet of each kind. Throws as importTable().
[[nodiscard]] std::vector<Reading> readTables(io::Source source, std::optional<TableKind> kind,
                                              const io::ImportControl &control);

/// With its line, where it has one.
[[nodiscard]] QString textOf(const io::Remark &remark);

/// Keeps the kind, the mapping and the units for later files with the same header. The decimal mark is not kept, as a
/// wrong one misreads silently and each file's own cells decide it.
void rememberMapping(const Reading &reading);

} // namespace loadwright::ui
