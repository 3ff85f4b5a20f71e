#include "engine/check/left_behind.h"

#include "engine/check/examiner.h"
#include "engine/check/impossible.h"
#include "engine/model/text.h"

#include <map>

namespace loadwright {
namespace {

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
    if (findings.spareUntried)
        return "not loaded in this plan, though an unused compartment is large enough for it";

    std::vector<std::string> causes;
    if (!findings.placement.empty()) // the rules are declared in the order in which a piece meets them
        causes.emplace_back(textFor(*findings.placement.rbegin()));
    else if (findings.placeUnknown)
        causes.emplace_back("no place was found that keeps the placement rules");
    std::string measures;
    for (MeasureIndex m = 0; m < findings.shortOf.size(); ++m) {
        if (!findings.shortOf[m])
            continue;
        measures.append(measures.empty() ? "no room by " : " or ").append(problem.measureName(m));
        if (findings.mostFree)
            measures += " (the most free is " + formatAmount(problem, m, *findings.mostFree) + ")";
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
