#include "engine/rules/core/rule_info.h"

#include <cmath>

namespace loadwright {
namespace {

void checkLayout(const Inspection &load)
{
    const Layout layout = load.problem.layout();
    for (ItemIndex item = 0; layout != Layout::Space && item < load.itemCount(); ++item) {
        const Box &box = load.box(item);
        if (layout == Layout::Floor && !box.low.z.isZero())
            load.violate(Rule::Layout, {item}, {"%1 is off the floor, where nothing is stacked", load.describe(item)});
        // Rounding to a whole mm, as other programs may, still counts as centred.
        if (layout == Layout::Side && std::abs(box.centre(Axis::Y) - load.space().size.y.toDouble() / 2) > 0.5)
            load.violate(Rule::Layout, {item}, {"%1 is not centred across the vehicle", load.describe(item)});
    }
}

} // namespace

RuleInfo layoutRule()
{
    return {.rule = Rule::Layout, .name = "layout", .title = "Layout", .needs = Needs::Positions, .check = checkLayout};
}

} // namespace loadwright
