#include "app/cli/heap.h"

#include "engine/model/large_array.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace loadwright::cli {

void prepareHeap()
{
#ifdef __GLIBC__
    constexpr int reserve = 192 << 20; // of addresses; memory is taken only where it is written
    constexpr int usualMappings = 65'536;
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    // Setting any limit freezes this one at 128 kB, and other threads would then map each large block afresh.
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_MAX, 0);
    void *const block = std::malloc(reserve);
    if (block != nullptr)
        preferHugePages(block, reserve);
    std::free(block);
    mallopt(M_MMAP_MAX, usualMappings); // what outgrows the reserve is mapped and given back as usual
#endif
}

} // namespace loadwright::cli
