// From a text file's bytes to UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace loadwright::io {

struct Encoding {
    std::string name{};
    bool guessed = false; ///< a legacy code page, which no file declares
};

/// Throws Unreadable for bytes that are not text, saying what they are where that is known.
[[nodiscard]] Encoding detectEncoding(std::string_view bytes);

/// Valid UTF-8 without a byte-order mark: a view of `bytes` where they serve, else of `storage`. What cannot be decoded
/// becomes U+FFFD. Throws Unreadable for an unknown encoding.
[[nodiscard]] std::string_view decode(std::string_view bytes, const std::string &encoding, std::string &storage);

} // namespace loadwright::io
