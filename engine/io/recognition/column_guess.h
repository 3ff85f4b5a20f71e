#pragma once

#include "engine/io/recognition/job.h"

namespace loadwright::io {

/// What one column seems to hold, before columns that hold the same are weighed against each other.
struct ColumnGuess {
    std::string target{}; ///< empty when it is not read
    HeaderReading reading{};
    std::optional<Unit> chosenUnit{};
    bool chosen = false;     ///< by the options
    bool understood = false; ///< its header is known, even if only as one to ignore
};

/// By column of the file: from the options, else from the header and the first cells.
/// Throws Unreadable for a mapping to something that the table does not have.
[[nodiscard]] std::vector<ColumnGuess> guessColumns(const Job &job);

/// Finds the sides where no single header names one: X, Y and Z, initials, or one header above three columns.
void guessSides(const Job &job, std::vector<ColumnGuess> &guesses);

/// Asks about each column that is not read but may hold what the table lacks. The others go to the job's `ignored`.
void askAboutUnread(Job &job, const std::vector<ColumnGuess> &guesses);

[[nodiscard]] bool hasField(const std::vector<ColumnGuess> &guesses, std::string_view field);

/// The first cells of a column that are not empty.
[[nodiscard]] std::vector<std::string_view> firstCells(const Job &job, std::size_t column);

/// Whether most of the column's first cells can be read as this target.
[[nodiscard]] bool cellsSuit(const Job &job, std::size_t column, const ColumnInfo &target);

} // namespace loadwright::io
