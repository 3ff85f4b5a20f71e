// Where one more piece could go in a load with positions, and why it does not.
#pragma once

#include "engine/model/report.h"

#include <functional>

namespace loadwright {

class PlaceFinder {
public:
    PlaceFinder(const Problem &problem, Load load);

    /// Lowers the piece from the roof at each corner of the pieces on board, from the door, and calls
    /// visit(box, hasEnoughSupport) where it fits, until that returns false. The box comparisons that it makes come off
    /// `allowance`, and it gives up when that falls below 0.
    void forEachPlace(PackageIndex package, Count &allowance,
                      const std::function<bool(const Box &, bool)> &visit) const;

    /// The rule that stops the most promising place. Empty when a place keeps every rule; Walls when no gap is large
    /// enough. Once the allowance is below 0, a rule is no answer.
    [[nodiscard]] std::optional<Rule> ruleAgainst(PackageIndex package, Count &allowance);

private:
    [[nodiscard]] std::optional<Rule> ruleAgainstAlone(PackageIndex package, Count &allowance);
    [[nodiscard]] std::optional<Rule> judge(PackageIndex package, const Box &box);

    const Problem &m_problem;
    Load m_load;
    Extent m_room;
    std::vector<std::pair<Length, Length>> m_corners; ///< x and y, from the door
};

} // namespace loadwright
