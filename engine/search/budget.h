#pragma once

#include <algorithm>
#include <chrono>
#include <stop_token>

namespace loadwright {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// How long a search may go on: until a deadline, or until it is stopped by Cancel or by a proof. Cheap to copy.
class Budget {
public:
    explicit Budget(Seconds limit, std::stop_token stop = {})
        : m_deadline(after(limit))
        , m_stop(std::move(stop))
    {}

    /// Reads the clock, about 25 ns. Ask at least every 20 ms of work.
    [[nodiscard]] bool expired() const { return m_stop.stop_requested() || Clock::now() >= m_deadline; }
    [[nodiscard]] bool stopped() const { return m_stop.stop_requested(); }
    [[nodiscard]] Seconds remaining() const { return std::max(Seconds(0), Seconds(m_deadline - Clock::now())); }
    [[nodiscard]] const std::stop_token &token() const { return m_stop; }

    /// This budget, but at most so long from now.
    [[nodiscard]] Budget slice(Seconds limit) const { return Budget(std::min(limit, remaining()), m_stop); }
    /// This share of what remains.
    [[nodiscard]] Budget share(double part) const { return slice(remaining() * part); }
    /// The same deadline under another token.
    [[nodiscard]] Budget withToken(std::stop_token stop) const { return Budget(remaining(), std::move(stop)); }

private:
    static Clock::time_point after(Seconds limit)
    {
        constexpr Seconds year(365.0 * 24 * 3600); // a longer limit could overflow the clock
        return Clock::now() + std::chrono::duration_cast<Clock::duration>(std::min(limit, year));
    }

    Clock::time_point m_deadline;
    std::stop_token m_stop;
};

} // namespace loadwright
