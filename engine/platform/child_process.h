// Runs code that cannot be trusted with its input, such as a library that crashes on a damaged file.
#pragma once

#include <functional>
#include <optional>
#include <string>

namespace loadwright {

/// What `work` returns in a copy of this process; nothing if it crashes, throws, or passes 30 s or 1 GB. It must take
/// no lock that another thread may hold. `waiting` is called several times a second, and ends the copy by throwing.
/// Throws std::system_error where no process can be started.
[[nodiscard]] std::optional<std::string> runInChildProcess(const std::function<std::string()> &work,
                                                           const std::function<void()> &waiting);

} // namespace loadwright
