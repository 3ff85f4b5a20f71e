#pragma once

#include <cstddef>
#include <thread>

namespace loadwright {

/// Asks the system to back this memory with huge pages, where it is large enough. It changes no contents.
void preferHugePages(void *start, std::size_t bytes);

/// Has a second thread fetch the pages of a large block from its end, while this one fills it from its start. The
/// block must outlive the result. It changes no contents.
[[nodiscard]] std::jthread fetchPages(void *start, std::size_t bytes);

/// reserve() for a vector or string that may hold a million rows: page faults are otherwise most of the time that it
/// takes to fill one.
template <class Array>
void reserveLarge(Array &array, std::size_t size)
{
    array.reserve(size);
    preferHugePages(array.data(), array.capacity() * sizeof(*array.data()));
}

template <class Array>
void resizeLarge(Array &array, std::size_t size)
{
    std::jthread fetcher;
    if (size > array.capacity()) {
        reserveLarge(array, size);
        fetcher = fetchPages(array.data(), size * sizeof(*array.data()));
    }
    array.resize(size);
}

/// Makes the allocator keep freed memory and ask for huge pages. A run on a large file otherwise spends half of its
/// time on page faults. Call it first, before any thread starts. Does nothing without glibc.
void prepareHeap();

} // namespace loadwright
