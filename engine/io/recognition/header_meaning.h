// What the words of a header mean together.
#pragma once

#include "engine/io/parsing/vocabulary.h"
#include "engine/io/recognition/header_words.h"

namespace loadwright::io {

/// One way to cut a header into known words.
struct HeaderWords {
    std::vector<std::span<const Meaning>> mainWords{};
    std::vector<std::string_view> qualifiers{}; ///< in their order, with those that the words imply; some are empty
    std::optional<Unit> unit{};

    [[nodiscard]] bool has(std::string_view qualifier) const;
};

/// Empty where they make no sense together.
[[nodiscard]] std::optional<HeaderReading> meaningOf(const HeaderWords &words, TableKind table);

/// The initial of `length`, `width`, `height` or `depth`; 0 for any other target.
[[nodiscard]] char sideOf(std::string_view target);

} // namespace loadwright::io
