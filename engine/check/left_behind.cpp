#include "engine/check/left_behind.h"

#include "engine/check/examiner.h"
#include "engine/check/impossible.h"
#include "engine/rules/core/rule_info.h"

#include <map>

namespace loadwright {
namespace {

Message textFor(const Problem &problem, const Findings &findings)
{
    if (findings.roomInUsed && problem.goal() == Goal::Replenishment)
        return "there is room for it, but this plan lasts no longer than the package that runs out first";
    if (findings.roomInUsed)
        return "not loaded in this plan, though there is room for it";
    if (findings.roomInSpare && problem.goal() == Goal::NetValue)
        return "only a further vehicle has room, and this plan does not pay for one";
    if (findings.roomInSpare)
        return "not loaded in this plan, though an unused vehicle has room for it";
    if (findings.spareUntried)
        return "not loaded in this plan, though an unused vehicle is large enough for it";

    std::vector<Message> causes;
    if (findings.placement)
        causes.emplace_back(infoOf(*findings.placement).reason.text);
    else if (findings.placeUnknown)
        causes.emplace_back("no place was found that keeps the placement rules");
    if (findings.separation)
        causes.emplace_back("it must travel apart from what is in a vehicle with room");
    if (findings.pinned)
        causes.emplace_back("a vehicle with room is pinned");
    std::vector<Message> measures;
    for (MeasureIndex m = 0; m < findings.shortOf.size(); ++m) {
        if (!findings.shortOf[m])
            continue;
        const Message name = describeMeasure(problem, m);
        measures.push_back(findings.mostFree ? Message("%1 (the most free is %2)", name,
                                                       describeAmount(problem, m, *findings.mostFree))
                                             : name);
    }
    if (!measures.empty())
        causes.emplace_back("no room by %1", chained(measures, "%1 or %2"));
    return chained(causes, "%1; elsewhere %2");
}

} // namespace

UnloadedItems explainLeftovers(const Problem &problem, const Plan &plan)
{
    UnloadedItems left;
    std::map<std::string, std::uint32_t> known;
    const auto numberOf = [&](Message wording) {
        const auto [entry, isNew] = known.try_emplace(wording.toString(), static_cast<std::uint32_t>(known.size()));
        if (isNew) {
            left.reasons.push_back(entry->first);
            left.wordings.push_back(std::move(wording));
        }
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
        std::optional<Message> reason = problem.mostPieces(p) == 0 ? whyImpossible(problem, p) : std::nullopt;
        const bool impossible = reason.has_value();
        if (!reason && problem.goal() == Goal::Replenishment && !problem.mustLoad(p) && outlastsPlan(p))
            reason = "not needed: more of it would not delay the first shortage";
        std::uint32_t number = reason ? numberOf(std::move(*reason)) : 0;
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
