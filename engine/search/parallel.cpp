#include "engine/search/parallel.h"

#include <sched.h>

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

namespace loadwright {

void inParallel(int workers, const std::function<void(int worker)> &work)
{
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&](int worker) {
        try {
            work(worker);
        } catch (...) {
            const std::lock_guard lock(mutex);
            if (!failure)
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> threads;
        for (int worker = 1; worker < workers; ++worker)
            threads.emplace_back(guarded, worker);
        guarded(0);
    }
    if (failure)
        std::rethrow_exception(failure);
}

int availableThreads()
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

} // namespace loadwright
