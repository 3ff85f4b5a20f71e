// A quick reading of how far a load would be from its envelope and axle limits once slid to the best place. It steers
// the search; balanceLoad() and the checker have the last word.
#pragma once

#include "engine/placement/balance/balance_limits.h"
#include "engine/placement/blocks/block_set.h"

namespace loadwright::blocks {

class BalanceEstimate {
public:
    /// The weight and the extent of a load, in kg and mm.
    struct Moments {
        double kg = 0;
        std::array<double, 3> moment{};
        std::array<double, 2> low{noLimit, noLimit};
        std::array<double, 2> high{};

        void add(double weight, const Box &box);
    };

    explicit BalanceEstimate(const FillInstance &instance);

    /// Whether the compartment limits balance or axles at all.
    [[nodiscard]] bool isActive() const { return m_limits.isLimited(); }
    [[nodiscard]] const Moments &fixedItems() const { return m_fixed; }
    void add(Moments &moments, const Block &block, const Placement &placement) const;
    /// In shares of the inside size; 0 when sliding is enough.
    [[nodiscard]] double miss(const Moments &moments) const;

private:
    const FillInstance &m_instance;
    double m_step; ///< mm
    std::array<double, 3> m_room{};
    placement::BalanceLimits m_limits;
    Moments m_fixed;
};

} // namespace loadwright::blocks
