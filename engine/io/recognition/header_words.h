// What one header says. It is read as a main word among qualifiers and a unit, in any order and run together or not:
// `Gesamtgewicht in kg` is `gesamt` + `gewicht` + `in` + `kg`. Every word must be known, so `Weight class` is no
// weight.
#pragma once

#include "engine/io/units.h"

namespace loadwright::io {

/// How sure the words are.
enum class Certainty : std::uint8_t { Weak, Fair, Strong, Exact };

/// What is counted or measured, from the inside out. `Package` is a word for any of the outer ones, such as "colli".
enum class PackagingLevel : std::uint8_t { Unstated, Article, Carton, Package, Pallet };

/// Whether an amount includes the packaging: a net weight and an inner size do not.
enum class Packaging : std::uint8_t { Without, Unstated, With };

struct HeaderReading {
    /// The import targets that it may mean, or `depth` or `ignore`. With several, the cells decide.
    std::vector<std::string> targets{};
    std::optional<Unit> unit{};
    Certainty certainty = Certainty::Strong;
    Packaging packaging = Packaging::Unstated;
    PackagingLevel level = PackagingLevel::Unstated;
    PackagingLevel container = PackagingLevel::Unstated; ///< of `articles_per_carton`: what holds them
    bool isOfOne = false;                                ///< it says "each", "per carton" or the like
    bool isOfLine = false;                               ///< it says "total"
    bool isNumbering = false;                            ///< it says "No.", rather than "code" or "id"
};

[[nodiscard]] std::optional<HeaderReading> readHeader(TableKind table, std::string_view header);

/// A header without the words that are not known.
struct LooseReading {
    HeaderReading reading{};
    std::string unknownWords{};
    bool isTranslation = false; ///< they are in another script, or stand apart as a second language does
};

/// For a header that readHeader() does not understand. Empty where an unknown word may be a unit.
[[nodiscard]] std::optional<LooseReading> readHeaderLoosely(TableKind table, std::string_view header);

/// For a header that is not understood: the targets that it holds a word for, or is one slip of the keys away from.
[[nodiscard]] std::vector<std::string> resembledTargets(TableKind table, std::string_view header);

} // namespace loadwright::io
