#include "engine/model/id_index.h"
#include "engine/rules/core/rule_info.h"

#include <map>

namespace loadwright {
namespace {

void validateAccess(const ProblemData &data, std::vector<ValidationError> &errors)
{
    const IdIndex compartments = indexOf(data.compartments);
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        const Package &package = data.packages[p];
        for (const auto &[column, ids] : {std::pair("only_in", &package.onlyIn), std::pair("not_in", &package.notIn)}) {
            for (const std::string &id : *ids) {
                if (!compartments.find(id))
                    errors.push_back({TableKind::Packages, p, column, "there is no vehicle '" + id + "'"});
            }
        }
    }
}

void checkAccess(const Inspection &load)
{
    std::map<PackageIndex, std::vector<ItemIndex>> barred;
    for (ItemIndex item = 0; item < load.itemCount(); ++item) {
        if (const PackageIndex p = load.load.items[item].package; !load.problem.allows(p, load.load.compartment))
            barred[p].push_back(item);
    }
    for (const auto &[p, items] : barred) {
        const bool isTooLong = load.problem.isTooLong(p, load.load.compartment);
        load.violate(Rule::Access, items,
                     {isTooLong ? "%1 is too long for this vehicle" : "%1 may not travel in this vehicle",
                      load.problem.package(p).id});
    }
}

bool barsAny(const Problem &problem, bool isGiven)
{
    for (PackageIndex p = 0; p < problem.packages().size() && !isGiven; ++p)
        isGiven = problem.accessClass(p) != 0;
    return isGiven;
}

} // namespace

RuleInfo accessRule()
{
    return {.rule = Rule::Access,
            .name = "access",
            .title = "Allowed here",
            .meaning = "Every package may travel in this vehicle.",
            .columns = {{"only_in", "Only in", CellKind::List,
                         "The ids, between |, of the vehicles that may take it. Empty: any.", &Package::onlyIn},
                        {"not_in", "Not in", CellKind::List,
                         "The ids, between |, of the vehicles that may not take it.", &Package::notIn}},
            .columnRank = 80,
            .likeness = Likeness::Digested,
            .validate = validateAccess,
            .isActive = barsAny,
            .check = checkAccess,
            .line = {130}};
}

} // namespace loadwright
