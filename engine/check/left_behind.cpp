#include "engine/check/left_behind.h"

#include "engine/check/impossible.h"
#include "engine/check/place_finder.h"
#include "engine/model/separation.h"

#include <algorithm>
#include <map>
#include <set>

namespace loadwright {
namespace {

/// Box comparisons spent on naming the placement rule that keeps pieces out, about 50 ms. Past this the reason is
/// general.
constexpr Count placementWork = 30'000'000;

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

/// What keeps a package out of the berths.
struct Findings {
    std::vector<bool> shortOf; ///< by measure
    bool separation = false;
    bool pinned = false;
    bool roomInUsed = false;
    bool roomInSpare = false;
    bool placeUnknown = false;
    std::set<Rule> placement;

    auto operator<=>(const Findings &) const = default;
};

/// Without positions, a berth tells nothing that one with the same company and more of every measure does not. So few
/// remain that thousands of leftovers can be tried against thousands of compartments.
void dropOutdone(std::vector<Berth> &berths)
{
    constexpr std::ptrdiff_t mostCompared = 16;
    const auto kindOf = [](const Berth &berth) { return std::tie(berth.classes, berth.load.pinned); };
    std::sort(berths.begin(), berths.end(), [&](const Berth &a, const Berth &b) {
        return kindOf(a) != kindOf(b) ? kindOf(a) > kindOf(b) : a.spare > b.spare;
    });
    std::vector<Berth> kept;
    for (Berth &berth : berths) {
        const auto outdoes = [&](const Berth &other) {
            return kindOf(other) == kindOf(berth)
                   && std::equal(berth.spare.begin(), berth.spare.end(), other.spare.begin(), std::less_equal<>());
        };
        if (std::none_of(kept.end() - std::min(mostCompared, std::ssize(kept)), kept.end(), outdoes))
            kept.push_back(std::move(berth));
    }
    berths = std::move(kept);
}

class Examiner {
public:
    Examiner(const Problem &problem, const Plan &plan)
        : m_problem(problem)
        , m_fleets(problem.compartments().size())
    {
        for (const Load &load : plan.loads)
            addBerth(load);
        for (CompartmentIndex c = 0; c < m_fleets.size(); ++c) {
            if (static_cast<Count>(m_fleets[c].berths.size()) < problem.compartment(c).count)
                addBerth({.compartment = c});
        }
        m_mostSpare.assign(problem.measureCount(), Amount::whole(-1));
        for (Fleet &fleet : m_fleets) {
            raise(m_mostSpare, fleet.mostSpare);
            if (!problem.hasPositions())
                dropOutdone(fleet.berths);
        }
    }

    Findings examine(PackageIndex p)
    {
        Findings findings{.shortOf = std::vector<bool>(m_problem.measureCount()), .placement = {}};
        m_uses.clear();
        for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m)
            m_uses.push_back(m_problem.use(p, m));
        if (isShort(m_mostSpare, findings))
            return findings;
        for (CompartmentIndex c = 0; c < m_fleets.size(); ++c) {
            if (m_fleets[c].berths.empty() || isShort(m_fleets[c].mostSpare, findings) || !m_problem.fits(p, c))
                continue;
            for (auto berth = m_fleets[c].berths.rbegin(); berth != m_fleets[c].berths.rend() && !findings.roomInUsed;
                 ++berth)
                tryBerth(p, *berth, findings);
        }
        return findings;
    }

private:
    static void raise(std::vector<Amount> &most, const std::vector<Amount> &amounts)
    {
        for (MeasureIndex m = 0; m < amounts.size(); ++m)
            most[m] = std::max(most[m], amounts[m]);
    }

    void addBerth(const Load &load)
    {
        Berth berth{m_problem.hasPositions() ? load : Load{load.compartment, load.unit, {}, load.pinned}, {}, {}};
        for (MeasureIndex m = 0; m < m_problem.measureCount(); ++m) {
            const std::optional<Amount> limit = m_problem.limit(load.compartment, m);
            berth.spare.push_back(limit.value_or(Amount::whole(unlimited)));
            for (std::size_t at = 0; limit && at < load.items.size(); ++at)
                berth.spare.back() -= m_problem.use(load.items[at].package, m) * load.items[at].quantity;
        }
        std::set<Separation::Class> classes;
        for (const Item &item : load.items)
            classes.insert(m_problem.separation().classOf(item.package));
        berth.classes.assign(classes.begin(), classes.end());

        Fleet &fleet = m_fleets[load.compartment];
        fleet.mostSpare.resize(berth.spare.size(), Amount::whole(-1));
        raise(fleet.mostSpare, berth.spare);
        fleet.berths.push_back(std::move(berth));
    }

    bool isShort(const std::vector<Amount> &spare, Findings &findings) const
    {
        for (MeasureIndex m = 0; m < spare.size(); ++m) {
            if (m_uses[m] > spare[m])
                return findings.shortOf[m] = true;
        }
        return false;
    }

    void tryBerth(PackageIndex p, const Berth &berth, Findings &findings)
    {
        const Separation &separation = m_problem.separation();
        const auto conflicts = [&](Separation::Class other) {
            return separation.classesConflict(separation.classOf(p), other);
        };
        if (isShort(berth.spare, findings))
            return;
        if (std::any_of(berth.classes.begin(), berth.classes.end(), conflicts)) {
            findings.separation = true;
        } else if (berth.load.pinned) {
            findings.pinned = true;
        } else if (m_problem.hasPositions() && m_work > placementWork) {
            findings.placeUnknown = true;
        } else if (const std::optional<Rule> rule = ruleAgainst(p, berth)) {
            findings.placement.insert(*rule);
        } else {
            (berth.classes.empty() ? findings.roomInSpare : findings.roomInUsed) = true;
        }
    }

    std::optional<Rule> ruleAgainst(PackageIndex p, const Berth &berth)
    {
        if (!m_problem.hasPositions())
            return std::nullopt;
        return m_finders.try_emplace(&berth, m_problem, berth.load).first->second.ruleAgainst(p, m_work);
    }

    const Problem &m_problem;
    std::vector<Fleet> m_fleets;
    std::vector<Amount> m_mostSpare;
    std::vector<Amount> m_uses; ///< of the package being examined
    std::map<const Berth *, PlaceFinder> m_finders;
    Count m_work = 0;
};

const char *textFor(Rule rule)
{
    switch (rule) {
    case Rule::Walls:
        return "no gap is large enough";
    case Rule::Support:
    case Rule::Tipping:
        return "no gap gives it enough support";
    case Rule::CarriedLoad:
    case Rule::Pressure:
        return "nothing may carry it";
    case Rule::Stops:
        return "it would be out of order for the stops";
    case Rule::Balance:
        return "the centre of gravity would be outside its envelope";
    case Rule::Axles:
        return "it would go over the axle limit";
    default:
        return "the load that has room for it breaks a rule";
    }
}

std::string textFor(const Problem &problem, const Findings &findings)
{
    if (findings.roomInUsed && problem.goal() == Goal::Replenishment)
        return "there is room for it, but this plan lasts no longer than its shortest row";
    if (findings.roomInUsed)
        return "not loaded in this plan, though there is room for it";
    if (findings.roomInSpare && problem.goal() == Goal::NetValue)
        return "only a further compartment has room, and this plan does not pay for one";
    if (findings.roomInSpare)
        return "not loaded in this plan, though an unused compartment has room for it";

    std::vector<std::string> causes;
    if (!findings.placement.empty()) // the rules are declared in the order in which a piece meets them
        causes.emplace_back(textFor(*findings.placement.rbegin()));
    else if (findings.placeUnknown)
        causes.emplace_back("no place was found that keeps the placement rules");
    std::string measures;
    for (MeasureIndex m = 0; m < findings.shortOf.size(); ++m) {
        if (findings.shortOf[m])
            measures.append(measures.empty() ? "no room by " : " or ").append(problem.measureName(m));
    }
    if (findings.separation)
        causes.emplace_back("it must travel apart from what is in a compartment with room");
    if (findings.pinned)
        causes.emplace_back("a compartment with room is pinned");
    if (!measures.empty())
        causes.push_back(measures);

    std::string text = causes.at(0);
    for (std::size_t at = 1; at < causes.size(); ++at)
        text += "; elsewhere " + causes[at];
    return text;
}

} // namespace

Leftovers explainLeftovers(const Problem &problem, const Plan &plan)
{
    Leftovers left;
    std::map<std::string, std::uint32_t> known;
    const auto numberOf = [&](const std::string &text) {
        const auto [entry, isNew] = known.try_emplace(text, static_cast<std::uint32_t>(known.size()));
        if (isNew)
            left.reasons.push_back(text);
        return entry->second;
    };

    const std::vector<Count> loaded = loadedCounts(problem, plan);
    const Objective time = problem.goal() == Goal::Replenishment ? scoreOf(problem, plan).objective : Objective();
    const auto outlastsPlan = [&](PackageIndex p) {
        const Rate demand = problem.package(p).demand.value_or(Rate());
        return demand.isZero() || Objective(loaded[p], demand) > time;
    };
    std::optional<Examiner> examiner;
    std::map<Findings, std::uint32_t> explained;
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        if (problem.quantity(p) == unlimited || loaded[p] >= problem.quantity(p))
            continue;
        std::optional<std::string> reason = problem.mostPieces(p) == 0 ? whyImpossible(problem, p) : std::nullopt;
        const bool impossible = reason.has_value();
        if (!reason && problem.goal() == Goal::Replenishment && !problem.mustLoad(p) && outlastsPlan(p))
            reason = "not needed: more of it would not delay the first shortage";
        std::uint32_t number = reason ? numberOf(*reason) : 0;
        if (!reason) {
            if (!examiner)
                examiner.emplace(problem, plan);
            const auto [entry, isNew] = explained.try_emplace(examiner->examine(p));
            number = entry->second = isNew ? numberOf(textFor(problem, entry->first)) : entry->second;
        }
        left.rows.push_back({p, problem.quantity(p) - loaded[p], number, impossible});
    }
    return left;
}

} // namespace loadwright
