#pragma once

#include <cstddef>

namespace loadwright {

/// Asks the system to back this memory with huge pages, where it is large enough. It changes no contents.
void preferHugePages(void *start, std::size_t bytes);

} // namespace loadwright
