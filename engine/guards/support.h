// A piece off the floor has enough of its base on tops, and does not tip with what it carries.
#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::guards {

class SupportGuard : public Guard {
public:
    static constexpr RuleSet rules{Rule::Support, Rule::Tipping};

    /// A block that a search puts wholly on tops needs no look, unless the side view hides that it is wider than they
    /// are, or it weighs on a fixed piece that overhangs.
    GuardNeeds prepare(const GuardedCargo &cargo)
    {
        m_share = cargo.problem.support();
        if (!cargo.stacks() || m_share.isZero())
            return {};
        const auto differs = [&](const Orientation &o) { return o.extent.y != cargo.orientations.front().extent.y; };
        return {.stacks = (cargo.flatAxis == across && std::ranges::any_of(cargo.orientations, differs))
                          || (m_share < Share::whole(1) && !cargo.fixed.empty()),
                .stacksIfOverhanging = true};
    }

    [[nodiscard]] bool allowsBase(const BlockStack &stack, Int128 supportedArea) const
    {
        return !stack.overhangs || supportedArea * decimalOne >= m_share.raw() * stack.base.area();
    }
    static bool mindsWeight(const BlockStack &stack) { return stack.overhangs; }
    static bool bears(const BlockStack &stack, std::span<const StackContact> contacts)
    {
        return !stack.overhangs || !tips(stack, contacts);
    }

private:
    /// Whether the centre of the carried load is outside the hull of the contacts, or too near its edge to tell.
    static bool tips(const BlockStack &stack, std::span<const StackContact> contacts)
    {
        std::array<double, 2> point{};
        for (const int axis : {along, across})
            point[axis] =
                stack.carried.kg > 0 ? stack.carried.moment[axis] / stack.carried.kg : stack.base.centre(axis);
        const auto anyCorner = [&](auto holds) {
            return std::ranges::any_of(contacts, [&](const StackContact &contact) {
                const double left = static_cast<double>(contact.area.low[0]) - point[0];
                const double right = static_cast<double>(contact.area.high[0]) - point[0];
                const double near = static_cast<double>(contact.area.low[1]) - point[1];
                const double far = static_cast<double>(contact.area.high[1]) - point[1];
                return holds(left, near) || holds(left, far) || holds(right, near) || holds(right, far);
            });
        };
        const double margin = 1e-6 * static_cast<double>(stack.base.area());
        return anyCorner([&](double ax, double ay) {
            return !anyCorner([&](double bx, double by) { return ax * by - ay * bx < -margin; });
        });
    }

    Share m_share;
};

} // namespace loadwright::guards
