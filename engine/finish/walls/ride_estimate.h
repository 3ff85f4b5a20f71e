// Judges a layout of walls stack by stack, some hundred times faster than the checker judges its pieces. It steers the
// search only: the checker has the last word.
#pragma once

#include "engine/finish/walls/wall_builder.h"
#include "engine/model/report.h"
#include "engine/placement/balance/balance_limits.h"

namespace loadwright::walls {

struct RideEstimate {
    double excess = 0; ///< about the metres by which it is too long or out of balance; 0 when it keeps the rules
    Handling handling{};
    double untidiness = 0; ///< height, voids and free faces, on a scale where one more fetch would be 1
    Coord shift = 0;       ///< off the front wall, to meet the envelope and the axle limits
    std::int64_t work = 0;

    RideEstimate &operator+=(const RideEstimate &other);
    /// Stacked heavy pieces, fetches and untidiness as one sum: either measure may rise so that a load steps down.
    [[nodiscard]] double lesserFaults() const;
    [[nodiscard]] bool isBetterThan(const RideEstimate &other) const;
};

class RideEstimator {
public:
    explicit RideEstimator(const WallBuilder &builder);

    [[nodiscard]] RideEstimate estimate(const WallLayout &layout);

private:
    using Wall = std::span<const SimpleBlock>;
    struct JudgedWall {
        std::array<std::uint64_t, 2> key{}; ///< from the ids of the wall in front and of this one
        RideEstimate estimate{};
    };
    /// The part of a stack that nothing holds, with the free stacks on it.
    struct FreePart {
        Coord from = 0;
        Coord to = 0;
        std::int32_t pieces = 0; ///< that are not yet counted as toppling
    };

    [[nodiscard]] const guards::Orientation &pieceOf(const SimpleBlock &stack) const;
    void weigh(const WallLayout &layout);
    void balance(const WallLayout &layout, const PerAxis<double> &centre, double kilograms);
    void judgeOrder(Wall wall, Wall inFront, bool isLast);
    void judgeDoorEnd(Wall last);
    void judgeFixed(const WallLayout &layout);
    [[nodiscard]] Coord heldUpTo(const SimpleBlock &stack, Wall neighbours, int axis, bool isTowardZero) const;
    void push(Wall wall, Wall neighbours, int axis, bool isTowardZero);

    const WallBuilder &m_builder;
    const Problem &m_problem;
    guards::Size m_room;
    placement::BalanceLimits m_limits;
    placement::BalanceLimits m_limitsWithMargin;
    double m_fixedKg = 0;
    PerAxis<double> m_fixedMoment;
    std::vector<PerAxis<bool>> m_mayTopple; ///< by orientation

    RideEstimate m_estimate;
    std::vector<JudgedWall> m_judged; ///< by a hash of the key
    std::vector<FreePart> m_free;
};

} // namespace loadwright::walls
