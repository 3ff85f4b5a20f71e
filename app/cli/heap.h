#pragma once

namespace loadwright::cli {

/// Makes the allocator keep freed memory and ask for huge pages. A run on a large file otherwise spends half of its
/// time on page faults. Call it first, before any thread starts. Does nothing without glibc.
void prepareHeap();

} // namespace loadwright::cli
