#pragma once

#include <functional>

namespace loadwright {

/// Calls work(0) to work(workers − 1) side by side, the first on this thread, and waits for all.
/// The first exception that any of them throws is thrown again here.
void inParallel(int workers, const std::function<void(int worker)> &work);

} // namespace loadwright
