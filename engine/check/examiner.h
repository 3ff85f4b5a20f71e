// Tries the packages that a plan leaves behind against its compartments. Internal to the checker.
#pragma once

#include "engine/check/place_finder.h"
#include "engine/model/separation.h"

#include <map>
#include <set>

namespace loadwright {

/// What keeps a package out of the compartments.
struct Findings {
    std::vector<bool> shortOf;        ///< by measure
    std::optional<Amount> mostFree{}; ///< of the one measure that it is short of, where that is so everywhere
    bool separation = false;
    bool pinned = false;
    bool roomInUsed = false;
    bool roomInSpare = false;
    bool spareUntried = false; ///< an unused compartment is large enough, but its placement rules were not tried
    bool placeUnknown = false;
    std::set<Rule> placement;

    auto operator<=>(const Findings &) const = default;
};

class Examiner {
public:
    Examiner(const Problem &problem, const Plan &plan);

    [[nodiscard]] Findings examine(PackageIndex p);

private:
    /// A compartment as the plan leaves it: one in use, or one spare of a type.
    struct Berth {
        Load load;
        std::vector<Amount> spare; ///< by measure
        std::vector<Separation::Class> classes;
    };

    /// The berths of one compartment type.
    struct Fleet {
        std::vector<Berth> berths;
        std::vector<Amount> mostSpare; ///< by measure, over the berths: rules most packages out at a glance
    };

    static void dropOutdone(std::vector<Berth> &berths);
    void addBerth(const Load &load);
    bool isShort(const std::vector<Amount> &spare, Findings &findings) const;
    void tryBerth(PackageIndex p, const Berth &berth, Findings &findings);
    std::optional<Rule> ruleAgainst(PackageIndex p, const Berth &berth);

    const Problem &m_problem;
    std::vector<Fleet> m_fleets;
    std::vector<Amount> m_mostSpare;
    std::vector<Amount> m_uses; ///< of the package being examined
    std::map<const Berth *, PlaceFinder> m_finders;
    Count m_allowance; ///< box comparisons; below 0, no placement rule is named
};

} // namespace loadwright
