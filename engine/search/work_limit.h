#pragma once

#include "engine/search/budget.h"

#include <cstdint>
#include <limits>

namespace loadwright {

/// A limit on work under a Budget, which must outlive it, in steps of a few nanoseconds. Searches share out work and
/// not time, so that a run which ends before its deadline is repeatable.
class WorkLimit {
public:
    using Steps = std::int64_t;
    static constexpr Steps endless = std::numeric_limits<Steps>::max() / 8;

    explicit WorkLimit(const Budget &budget, Steps steps = endless)
        : m_budget(&budget)
        , m_left(budget.expired() ? 0 : steps)
    {}
    WorkLimit(Budget &&, Steps = endless) = delete;
    /// At most so much of another limit, which is charged as well.
    WorkLimit(WorkLimit &whole, Steps steps)
        : m_budget(whole.m_budget)
        , m_whole(&whole)
        , m_left(std::min(steps, whole.m_left))
    {}

    /// Charges the steps, and says whether work may go on.
    template <class Number>
    bool spend(Number steps)
    {
        m_left -= static_cast<Steps>(steps);
        m_untilClock -= static_cast<Steps>(steps);
        if (m_whole != nullptr) {
            if (!m_whole->spend(steps))
                m_left = 0;
        } else if (m_untilClock <= 0) {
            m_untilClock = clockInterval;
            if (m_budget->expired())
                m_left = 0;
        }
        return m_left > 0;
    }

    [[nodiscard]] bool isSpent() const { return m_left <= 0; }
    [[nodiscard]] Steps left() const { return m_left; }
    [[nodiscard]] const Budget &budget() const { return *m_budget; }

private:
    static constexpr Steps clockInterval = 20'000;

    const Budget *m_budget;
    WorkLimit *m_whole = nullptr;
    Steps m_left;
    Steps m_untilClock = clockInterval;
};

} // namespace loadwright
