#include "app/cli/heap.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>

#include <memory>
#endif

namespace loadwright::cli {

void prepareHeap()
{
#ifdef __GLIBC__
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    constexpr int reserve = 192 << 20; // of addresses; memory is taken only where it is written
    constexpr int usualMappings = 65'536;
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    mallopt(M_MMAP_MAX, 0);
    void *const block = std::malloc(reserve);
    void *start = block;
    std::size_t size = reserve;
    if (block != nullptr && std::align(hugePage, hugePage, start, size) != nullptr)
        madvise(start, size - size % hugePage, MADV_HUGEPAGE);
    std::free(block);
    mallopt(M_MMAP_MAX, usualMappings); // what outgrows the reserve is mapped and given back as usual
#endif
}

} // namespace loadwright::cli
