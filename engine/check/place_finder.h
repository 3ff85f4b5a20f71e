// Why one more piece does not go into a load. Internal to the checker.
#pragma once

#include "engine/model/report.h"

namespace loadwright {

/// Tries a piece at the corners of a load with positions, resting on what is below, and gives the rule that stops
/// the most promising place.
class PlaceFinder {
public:
    PlaceFinder(const Problem &problem, Load load);

    /// Empty when a place keeps every rule; Walls when no gap is large enough. The box comparisons that it makes
    /// come off `allowance`. It gives up when that falls below 0, and a rule is then no answer.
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
