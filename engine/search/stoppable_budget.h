#pragma once

#include "engine/search/budget.h"

#include <functional>

namespace loadwright {

/// A budget for one part of a run, which can be stopped without stopping the whole. Any thread may call it.
class StoppableBudget {
public:
    explicit StoppableBudget(const Budget &whole)
        : m_forwardStop(whole.token(), [this] { stop(); })
        , m_budget(whole.withToken(m_stop.get_token()))
    {}

    /// Also expires with the whole.
    [[nodiscard]] const Budget &budget() const { return m_budget; }
    void stop() { m_stop.request_stop(); }

private:
    std::stop_source m_stop;
    std::stop_callback<std::function<void()>> m_forwardStop;
    Budget m_budget;
};

} // namespace loadwright
