#pragma once

#include "engine/platform/memory.h"

namespace loadwright {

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
    if (size > array.capacity())
        reserveLarge(array, size);
    array.resize(size);
}

} // namespace loadwright
