#include "engine/search/parallel.h"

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

} // namespace loadwright
