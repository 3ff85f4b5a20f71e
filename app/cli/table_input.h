#pragma once

#include "app/cli/file_options.h"
#include "engine/io/project/project.h"

namespace loadwright::cli {

/// Reads table files, and gathers what is wrong with them so that it can all be told at once.
class TableInput {
public:
    explicit TableInput(const ReadOptions &options)
        : m_options(options)
    {}

    /// An empty table for a file that is refused, or that leaves a question open.
    [[nodiscard]] io::Table read(const std::string &path, const io::ImportOptions &asked);
    /// Throws io::InputError with all that was gathered and the problem's own faults.
    [[nodiscard]] Problem problemOf(const io::Project &project);
    /// What import did and what it doubts.
    [[nodiscard]] const std::vector<std::string> &warnings() const { return m_warnings; }

private:
    [[noreturn]] void refuse(const io::Project &project, std::vector<ValidationError> faults);

    const ReadOptions &m_options;
    std::vector<io::FileColumn> m_columns;
    std::vector<ValidationError> m_badCells;
    std::vector<std::string> m_errors;
    std::vector<std::string> m_warnings;
};

} // namespace loadwright::cli
