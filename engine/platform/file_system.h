// Files by the bytes of their names, which need not be UTF-8. Failures throw std::system_error with the system's cause.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string_view>

namespace loadwright {

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE *)>;

[[nodiscard]] OpenFile openFile(const std::filesystem::path &path, const char *mode);

/// Where a write to the path would land: absolute, and through every link, even one to a file that is not there yet.
[[nodiscard]] std::filesystem::path destinationOf(const std::filesystem::path &path);

[[nodiscard]] bool isReadOnly(const std::filesystem::path &path);

/// Puts the bytes on the disk beside the file, and then swaps them in. A device or a pipe takes them as they come.
void replaceFile(const std::filesystem::path &path, std::string_view bytes);

} // namespace loadwright
