#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkRequired(const Problem &problem, const Plan &plan, Report &report)
{
    if (report.score.isComplete())
        return;
    constexpr Count mostNamed = 5;
    const std::vector<Count> loaded = loadedCounts(problem, plan);
    std::vector<PackageIndex> missing;
    std::vector<Message> names;
    for (PackageIndex p = 0; p < loaded.size(); ++p) {
        if (loaded[p] >= problem.quantity(p) || !problem.mustLoad(p))
            continue;
        missing.push_back(p);
        if (std::ssize(names) < mostNamed)
            names.emplace_back(problem.package(p).id);
    }
    if (std::ssize(missing) > mostNamed)
        names.emplace_back("%1 more", std::ssize(missing) - mostNamed);
    const Message last = names.back();
    names.pop_back();
    const Count pieces = report.score.piecesMissing;
    const Message text(pieces == 1 ? "%1 piece that must be loaded is left behind: %2"
                                   : "%1 pieces that must be loaded are left behind: %2",
                       pieces, names.empty() ? last : Message("%1 and %2", chained(names, "%1, %2"), last));
    report.violations.push_back(planViolation(Rule::Required, std::move(missing), text));
}

} // namespace

RuleInfo requiredRule()
{
    return {
        .rule = Rule::Required,
        .name = "required",
        .title = "Must be loaded",
        .columns = {{"required", "Required", CellKind::YesNo,
                     "Whether it must be loaded even when the goal is the most value. Empty: no.", &Package::required}},
        .columnRank = 10,
        .likeness = Likeness::Digested,
        .isActive = [](const Problem &problem, bool isGiven) { return isGiven || minimises(problem.goal()); },
        .checkPlan = checkRequired};
}

} // namespace loadwright
