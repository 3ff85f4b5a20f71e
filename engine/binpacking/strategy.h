#pragma once

#include <cstdint>

namespace loadwright::binpacking {

/// In steps of about a nanosecond.
inline constexpr std::int64_t workPerSlice = 4'000'000;

/// One way to improve an cheapest packing, in slices, so that several can share a thread. A slice is a few milliseconds
/// of counted work, never of time, which keeps a run on one thread repeatable. It stays on the thread that made it.
class Strategy {
public:
    Strategy() = default;
    Strategy(const Strategy &) = delete;
    Strategy &operator=(const Strategy &) = delete;
    virtual ~Strategy() = default;

    /// False when it has nothing more to try.
    virtual bool advance() = 0;
    [[nodiscard]] virtual bool usesLp() const { return false; }
};

} // namespace loadwright::binpacking
