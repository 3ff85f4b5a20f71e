// Small tools for UTF-8 text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace loadwright::io {

[[nodiscard]] constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool isAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }
[[nodiscard]] constexpr bool isAsciiLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// The length in bytes of the space that the text starts with, no-break and invisible ones included; or 0.
[[nodiscard]] std::size_t leadingSpace(std::string_view text);
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// The words in lower case and without accents, one space apart: `Höhe_inCM` gives `hohe in cm`.
/// `/` reads `per`, `#` reads `no` and `×` reads `x`. A change of script ends a word.
[[nodiscard]] std::string wordsOf(std::string_view text);
/// wordsOf() without the spaces: equal for texts that differ only in case, accents, spacing and punctuation.
[[nodiscard]] std::string keyOf(std::string_view text);

/// The trimmed parts that are not empty.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(const std::vector<std::string> &parts, std::string_view separator);

/// For a message: in quotes, on one line, and cut short if it is long.
[[nodiscard]] std::string inQuotes(std::string_view text);
/// "a, b and c", or "a, b, ... and 12 more".
[[nodiscard]] std::string listed(const std::vector<std::string> &parts);

/// Whether a spreadsheet would run the text as a formula, were its leading apostrophes gone.
[[nodiscard]] bool looksLikeFormula(std::string_view text);

} // namespace loadwright::io
