#pragma once

#include <string>
#include <vector>

namespace loadwright::cli {

/// Whether two paths lead to one file. An empty path leads to none.
[[nodiscard]] bool isSameFile(const std::string &a, const std::string &b);

/// Throws Refusal for an output that is another one or one of those `taken`, and io::WriteError for one that cannot be
/// written. Empty paths are skipped.
void requireOutputs(const std::vector<std::string> &outputs, std::vector<std::string> taken = {});

} // namespace loadwright::cli
