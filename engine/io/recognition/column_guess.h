#pragma once

#include "engine/io/recognition/header_words.h"
#include "engine/io/recognition/job.h"

namespace loadwright::io {

/// What one column seems to hold, before columns that hold the same are weighed against each other.
struct ColumnGuess {
    std::string target{}; ///< empty when it is not read
    std::optional<Unit> headerUnit{};
    std::optional<Unit> chosenUnit{};
    Certainty certainty = Certainty::Strong;
    bool net = false;
    bool chosen = false;     ///< by the options
    bool understood = false; ///< its header is known, even if only as one to ignore
};

/// By column of the file: from the options, else from the header and the first cells.
/// Throws Unreadable for a mapping to something that the table does not have.
[[nodiscard]] std::vector<ColumnGuess> guessColumns(const Job &job);

/// Whether most of the column's first cells can be read as this target.
[[nodiscard]] bool cellsSuit(const Job &job, std::size_t column, const ColumnInfo &target);

} // namespace loadwright::io
