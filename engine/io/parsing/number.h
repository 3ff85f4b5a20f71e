// Numbers as people type them: `1.200,5`, `1 200 kg`, `€ 12,-`, `1.2E+3`, `47 1/2"`. The figures are read under both
// decimal marks, so a cell says for itself whether it is plain, decides the mark, or needs the file to decide.
#pragma once

#include "engine/io/parsing/decimal.h"

namespace loadwright::io {

struct TypedNumber {
    std::optional<Decimal> withPoint{}; ///< at least one of the two is set
    std::optional<Decimal> withComma{};
    std::string_view prefix{}; ///< what stands before and after the figures, trimmed
    std::string_view suffix{};

    /// Whether it has two different readings, as `1,200` has.
    [[nodiscard]] bool isAmbiguous() const;
    /// The only mark under which it can be read.
    [[nodiscard]] std::optional<DecimalMark> provenMark() const;
    /// Under this mark if it can be, else under the other.
    [[nodiscard]] Decimal under(DecimalMark mark) const;
};

/// The first figures in the text. Empty when there are none, or they are malformed.
[[nodiscard]] std::optional<TypedNumber> scanNumber(std::string_view text);

/// The parts of `120 x 80 x 115 cm`, trimmed; one part for a cell without such signs.
[[nodiscard]] std::vector<std::string_view> splitSizes(std::string_view text);

} // namespace loadwright::io
