// No rule keeps a heavy piece off light ones that give no `max_load`, but a search may be asked to.
#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::guards {

/// By how much a piece is too heavy to go over another, in a loader's eyes: past one and a half times its weight.
[[nodiscard]] constexpr double overweightKg(double upperKg, double lowerKg) { return upperKg - 1.5 * lowerKg; }

class HeavyLowGuard : public Guard {
public:
    static constexpr RuleSet rules{};

    GuardNeeds prepare(const GuardedCargo &cargo)
    {
        m_cargo = &cargo;
        return {.blocks = cargo.stacks() && cargo.mostOverweightKg < noLimit};
    }

    [[nodiscard]] bool allowsOver(const SimpleBlock &upper, const SimpleBlock &lower) const
    {
        return overweightKg(m_cargo->orientations[upper.orientation].kg, m_cargo->orientations[lower.orientation].kg)
               <= m_cargo->mostOverweightKg;
    }

private:
    const GuardedCargo *m_cargo = nullptr;
};

} // namespace loadwright::guards
