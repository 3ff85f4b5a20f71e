#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void validateRotation(const ProblemData &data, std::vector<ValidationError> &errors)
{
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        if (data.packages[p].rotation == Rotation{.upright = false})
            errors.push_back({TableKind::Packages, p, "rotation", "allows no way to stand"});
    }
}

void checkRotation(const Inspection &load)
{
    for (ItemIndex item = 0; item < load.itemCount(); ++item) {
        const Extent &size = load.box(item).size;
        const std::span<const Extent> allowed = load.problem.orientations(load.load.items[item].package);
        if (std::ranges::find(allowed, size) == allowed.end()) {
            load.violate(Rule::Rotation, {item},
                         {"%1 is placed as %2, which its sizes and rotation do not allow", load.describe(item),
                          Message(Message::Kind::Size, size)});
        }
    }
}

} // namespace

RuleInfo rotationRule()
{
    return {.rule = Rule::Rotation,
            .name = "rotation",
            .title = "Rotation",
            .needs = Needs::Positions,
            .columns = {{"rotation", "Rotation", CellKind::Rotation,
                         "fixed, any, or a list of upright, on-side and on-end. Each stance may turn about the "
                         "vertical. Empty: upright.",
                         &Package::rotation}},
            .columnRank = 20,
            .likeness = Likeness::Digested,
            .validate = validateRotation,
            .isActive = [](const Problem &, bool) { return true; },
            .check = checkRotation};
}

} // namespace loadwright
