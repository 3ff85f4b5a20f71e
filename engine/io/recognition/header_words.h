// What one header says. It is read as a main word among qualifiers and a unit, in any order and run together or not:
// `Gesamtgewicht in kg` is `gesamt` + `gewicht` + `in` + `kg`. Every word must be known, so `Weight class` is no
// weight.
#pragma once

#include "engine/io/units.h"

namespace loadwright::io {

/// How sure the words are.
enum class Certainty : std::uint8_t { Weak, Fair, Strong, Exact };

struct HeaderReading {
    /// The import targets that it may mean, or `depth` or `ignore`. With several, the cells decide.
    std::vector<std::string> targets{};
    std::optional<Unit> unit{};
    Certainty certainty = Certainty::Strong;
    bool net = false; ///< without packaging
};

[[nodiscard]] std::optional<HeaderReading> readHeader(TableKind table, std::string_view header);

/// For a header that is not understood: the targets that it holds a word for, or is one slip of the keys away from.
[[nodiscard]] std::vector<std::string> resembledTargets(TableKind table, std::string_view header);

} // namespace loadwright::io
