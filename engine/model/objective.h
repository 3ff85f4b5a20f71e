#pragma once

#include "engine/model/amount.h"

namespace loadwright {

/// What a plan achieves, or a bound on that, as an exact fraction: money, unused capacity or time, by the goal.
class Objective {
public:
    constexpr Objective() = default;
    explicit Objective(Money money);
    explicit Objective(Amount amount);
    /// How long so many pieces last. The demand is positive.
    Objective(Count pieces, Rate demand);

    [[nodiscard]] Int128 numerator() const { return m_numerator; }
    /// Positive.
    [[nodiscard]] Int128 denominator() const { return m_denominator; }
    [[nodiscard]] static Objective fraction(Int128 numerator, Int128 denominator);
    [[nodiscard]] double toDouble() const;

    std::strong_ordering operator<=>(const Objective &other) const;
    bool operator==(const Objective &other) const { return (*this <=> other) == 0; }

private:
    Int128 m_numerator = 0;
    Int128 m_denominator = 1;
};

/// The fewest pieces that last `time` at this demand: ⌈demand × time⌉, exactly. `unlimited` past the range of Count.
[[nodiscard]] Count piecesLasting(const Objective &time, Rate demand);

} // namespace loadwright
