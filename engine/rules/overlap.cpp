#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkOverlap(const Inspection &load)
{
    for (const auto &[below, above] : load.vertical) {
        if (load.box(below).meets(load.box(above), Axis::Z))
            load.violate(Rule::Overlap, {above, below}, {"%1 overlaps %2", load.describe(above), load.describe(below)});
    }
}

} // namespace

RuleInfo overlapRule()
{
    return {
        .rule = Rule::Overlap, .name = "overlap", .title = "Overlap", .needs = Needs::Positions, .check = checkOverlap};
}

} // namespace loadwright
