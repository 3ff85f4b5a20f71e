// Nothing for a later stop is over a piece, or between it and the door.
#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::guards {

class StopsGuard : public Guard {
public:
    static constexpr RuleSet rules{Rule::Stops};

    GuardNeeds prepare(const GuardedCargo &cargo)
    {
        m_stops = cargo.tabulate([](const Package &package, const Orientation &) { return package.stop; });
        const std::optional<int> last = m_stops.empty() ? std::nullopt : std::ranges::max(m_stops);
        return {.doorward =
                    std::ranges::any_of(m_stops, [&](std::optional<int> stop) { return stop && stop != last; })};
    }

    [[nodiscard]] bool allowsOver(const SimpleBlock &upper, const SimpleBlock &lower) const
    {
        return allowsDoorward(upper, lower);
    }
    [[nodiscard]] bool allowsDoorward(const SimpleBlock &nearerDoor, const SimpleBlock &behind) const
    {
        return !m_stops[behind.orientation] || m_stops[nearerDoor.orientation] <= m_stops[behind.orientation];
    }

private:
    std::vector<std::optional<int>> m_stops;
};

} // namespace loadwright::guards
