// Whole files in and out, and what can go wrong with them. Paths are the system's own bytes, most often UTF-8.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace loadwright::io {

inline constexpr std::size_t maxFileBytes = 100'000'000;
inline constexpr std::size_t maxRows = 1'000'000;
inline constexpr std::size_t maxMessages = 200;

/// Input is refused. Each message names the file, the place and the cause; what() has one on each line.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string &message);
    /// Messages past `maxMessages` are only counted, together with those that the caller left `unlisted`.
    explicit InputError(std::vector<std::string> messages, std::size_t unlisted = 0);
    [[nodiscard]] const std::vector<std::string> &messages() const { return m_messages; }

private:
    std::vector<std::string> m_messages;
};

/// A file could not be written. Whatever was there before is unchanged.
class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The bytes of a file, or pasted text.
struct Source {
    std::string name{}; ///< for messages
    std::string bytes{};
};

/// Reads a file, a pipe or a `:/` resource. Throws InputError, at once for a file past the limit.
[[nodiscard]] Source readFile(const std::string &path, std::size_t limit = maxFileBytes);

/// Replaces the file in one step, or not at all. Throws WriteError.
void writeFile(const std::string &path, std::string_view bytes);

/// Throws the WriteError that can be foreseen, such as for a missing folder, so that no work is spent first.
void requireWritable(const std::string &path);

/// `packages.csv:3: weight: -5 is negative`. A line of 0 and an empty column are left out.
[[nodiscard]] std::string messageAt(std::string_view source, std::size_t line, std::string_view column,
                                    std::string_view cause);

} // namespace loadwright::io
