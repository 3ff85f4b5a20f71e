#pragma once

#include "engine/search/budget.h"

#include <cstdint>
#include <limits>

namespace loadwright::planar {

/// A budget with a cap on the steps of work, each a few nanoseconds. A search that stops at its cap is repeatable,
/// unlike one that stops at a share of the time.
class Effort {
public:
    using Steps = std::int64_t;
    static constexpr Steps uncapped = std::numeric_limits<Steps>::max();

    explicit Effort(Budget budget, Steps cap = uncapped)
        : m_budget(std::move(budget))
        , m_cap(cap)
    {}

    /// Returns whether the search may go on.
    bool spend(std::size_t steps)
    {
        m_spent += static_cast<Steps>(steps);
        if (m_spent >= m_nextLook && !m_over) {
            m_nextLook = m_spent + stepsBetweenLooks;
            m_over = m_spent >= m_cap || m_budget.expired();
        }
        return !m_over;
    }
    [[nodiscard]] bool isOver() const { return m_over; }
    [[nodiscard]] const Budget &budget() const { return m_budget; }

private:
    static constexpr Steps stepsBetweenLooks = 50'000;

    Budget m_budget;
    Steps m_cap;
    Steps m_spent = 0;
    Steps m_nextLook = stepsBetweenLooks;
    bool m_over = false;
};

} // namespace loadwright::planar
