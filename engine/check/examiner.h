// Tries the packages that a plan leaves behind against its compartments. Internal to the checker.
#pragma once

#include "engine/check/place_finder.h"
#include "engine/model/separation.h"

#include <map>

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
    std::optional<Rule> placement{}; ///< of the rules that stop it, the one whose reason ranks highest

    auto operator<=>(const Findings &) const = default;
};

class Examiner {
public:
    Examiner(const Problem &problem, const Plan &plan);

    [[nodiscard]] Findings examine(PackageIndex p);

private:
    /// A compartment as the plan leaves it: one in use, or one spare of a type.
    struct Instance {
        Load load;
        std::vector<Amount> spare; ///< by measure
        std::vector<Separation::Class> classes;
    };

    /// The instances of one compartment type.
    struct Fleet {
        std::vector<Instance> instances;
        std::vector<Amount> mostSpare; ///< by measure, over the instances: rules most packages out at a glance
    };

    static void dropOutdone(std::vector<Instance> &instances);
    void addInstance(const Load &load);
    bool isShort(const std::vector<Amount> &spare, Findings &findings) const;
    void tryInstance(PackageIndex p, const Instance &instance, Findings &findings);
    std::optional<Rule> ruleAgainst(PackageIndex p, const Instance &instance);

    const Problem &m_problem;
    std::vector<Fleet> m_fleets;
    std::vector<Amount> m_mostSpare;
    std::vector<Amount> m_uses; ///< of the package being examined
    std::map<const Instance *, PlaceFinder> m_finders;
    Count m_allowance; ///< box comparisons; below 0, no placement rule is named
};

} // namespace loadwright
