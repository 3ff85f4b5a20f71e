#include "engine/platform/processor.h"

#include <sched.h>

#include <algorithm>
#include <thread>

namespace loadwright {

int availableThreads()
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

bool hasAvx2()
{
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2");
#else
    return false;
#endif
}

} // namespace loadwright
