// `max_load`: what a piece carries, and nothing anywhere over fragile goods.
#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::guards {

class CarriedLoadGuard : public Guard {
public:
    static constexpr RuleSet rules{Rule::CarriedLoad};

    GuardNeeds prepare(const GuardedCargo &cargo)
    {
        GuardNeeds needs;
        m_pieces = cargo.tabulate([&](const Package &package, const Orientation &orientation) {
            const double limitKg = maxLoadKg(package);
            (limitKg == 0 ? needs.blocks : needs.stacks) |= cargo.stacks() && limitKg < noLimit;
            return Piece{orientation.kg, limitKg};
        });
        return needs;
    }

    [[nodiscard]] std::int32_t mostLayers(OrientationIndex orientation) const
    {
        const auto &[kg, limitKg] = m_pieces[orientation];
        return limitKg == 0 ? 1 : layersWithin(limitKg, kg);
    }
    [[nodiscard]] bool allowsOver(const SimpleBlock & /*upper*/, const SimpleBlock &lower) const
    {
        return m_pieces[lower.orientation].limitKg > 0;
    }
    [[nodiscard]] bool mindsWeight(const BlockStack &stack) const
    {
        return m_pieces[stack.orientation].limitKg < noLimit;
    }
    [[nodiscard]] bool bears(const BlockStack &stack, std::span<const StackContact> /*contacts*/) const
    {
        const auto &[kg, limitKg] = m_pieces[stack.orientation];
        return stack.carried.kg <= (limitKg + kg) * leeway;
    }

private:
    struct Piece {
        double kg = 0;
        double limitKg = 0;
    };

    std::vector<Piece> m_pieces;
};

} // namespace loadwright::guards
