#include "engine/platform/memory.h"

#include "engine/platform/processor.h"

#include <sys/mman.h>

#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace loadwright {

void preferHugePages([[maybe_unused]] void *start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    if (std::align(hugePage, hugePage, start, bytes) != nullptr)
        madvise(start, bytes - bytes % hugePage, MADV_HUGEPAGE);
#endif
}

std::jthread fetchPages([[maybe_unused]] void *start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_POPULATE_WRITE
    constexpr std::size_t stretch = std::size_t{2} << 20U;
    if (bytes >= 8 * stretch && availableThreads() > 1 && std::align(stretch, stretch, start, bytes) != nullptr) {
        return std::jthread([first = static_cast<char *>(start), bytes](const std::stop_token &stop) {
            for (std::size_t left = bytes / stretch; left > 0 && !stop.stop_requested(); --left)
                madvise(first + (left - 1) * stretch, stretch, MADV_POPULATE_WRITE);
        });
    }
#endif
    return {};
}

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

} // namespace loadwright
