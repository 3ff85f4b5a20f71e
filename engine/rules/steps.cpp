#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkSteps(const Inspection &load)
{
    const std::vector<Item> &items = load.load.items;
    if (!load.judgesSteps || std::ranges::all_of(items, [](const Item &item) { return item.step == 0; }))
        return;
    for (const auto &[below, above] : load.vertical) {
        if (load.carries({below, above}) && items[below].step >= items[above].step)
            load.violate(Rule::Steps, {above, below},
                         {"%1 is loaded at step %2, not after %3, which carries it", load.describe(above),
                          items[above].step, load.describe(below)});
    }
}

} // namespace

RuleInfo stepsRule()
{
    return {.rule = Rule::Steps,
            .name = "steps",
            .title = "Loading order",
            .meaning = "Every piece is loaded after those that carry it.",
            .needs = Needs::Positions,
            .check = checkSteps,
            .line = {110}};
}

} // namespace loadwright
