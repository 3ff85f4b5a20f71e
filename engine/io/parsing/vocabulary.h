// The words that import knows, from the files in resources/synonyms: one for each language, all in force at once.
#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace loadwright::io {

enum class Section : std::uint8_t {
    Packages,     ///< headers, meaning an import target or `ignore`
    Compartments, ///< the same
    Qualifiers,   ///< words around a header's main word, such as `total` and `net`
    Units,        ///< meaning a unit's symbol
    Cells,        ///< meaning `yes`, `no`, `unlimited`, `blank`, `pieces`, `currency` or `total`
    Rotations,
    Handling, ///< words of handling instructions, such as `stack`, `not` and `fragile`
    Tables,   ///< names of sheets and files, meaning `packages` or `compartments`
};

struct Meaning {
    std::string name{};
    bool weak = false;       ///< the word may well mean something else; marked with `?` in the files
    std::string qualifier{}; ///< one that the word implies, as `ctns` does in `quantity+carton`
};

/// `key` is as keyOf() gives it. Empty for an unknown word.
[[nodiscard]] std::span<const Meaning> meaningsOf(Section section, std::string_view key);
[[nodiscard]] bool means(Section section, std::string_view key, std::string_view meaning);

} // namespace loadwright::io
