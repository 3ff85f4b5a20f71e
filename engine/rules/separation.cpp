#include "engine/model/separation.h"
#include "engine/rules/core/rule_info.h"

#include <map>
#include <set>

namespace loadwright {
namespace {

void noteUnknownSeparation(const Problem &problem, bool isGiven, std::vector<std::string> &cautions)
{
    if (!isGiven)
        return;
    std::set<std::string_view> unknown;
    for (const Package &package : problem.packages())
        unknown.insert(package.apartFrom.begin(), package.apartFrom.end());
    for (const Package &package : problem.packages()) {
        unknown.erase(package.id);
        unknown.erase(package.group);
    }
    for (const std::string_view name : unknown)
        cautions.push_back("apart_from names '" + std::string(name) + "', but no package has that group or id.");
}

void checkSeparation(const Inspection &load)
{
    const Separation &separation = load.problem.separation();
    if (!separation.isActive())
        return;
    std::map<Separation::Class, ItemIndex> present;
    for (ItemIndex item = 0; item < load.itemCount(); ++item)
        present.try_emplace(separation.classOf(load.load.items[item].package), item);

    std::multimap<Separation::Label, ItemIndex> bearers;
    for (const auto &[kind, item] : present) {
        for (const Separation::Label label : separation.bears(kind))
            bearers.emplace(label, item);
    }
    for (const auto &[kind, item] : present) {
        for (const Separation::Label label : separation.avoids(kind)) {
            auto other = bearers.lower_bound(label);
            if (other != bearers.end() && other->second == item)
                ++other;
            if (other != bearers.end() && other->first == label) {
                load.violate(Rule::Separation, {item, other->second},
                             {"%1 must travel apart from %2", load.package(item).id, load.package(other->second).id});
            }
        }
    }
}

} // namespace

RuleInfo separationRule()
{
    return {.rule = Rule::Separation,
            .name = "separation",
            .title = "Kept apart",
            .meaning = "No package travels with one that it must be kept apart from.",
            .columns = {{"apart_from", "Apart from", CellKind::List,
                         "Groups or ids, between |, that it never shares a vehicle with.", &Package::apartFrom}},
            .columnRank = 70,
            .likeness = Likeness::Digested,
            .isActive = [](const Problem &problem, bool) { return problem.separation().isActive(); },
            .caution = noteUnknownSeparation,
            .check = checkSeparation,
            .line = {120}};
}

} // namespace loadwright
