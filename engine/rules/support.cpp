#include "engine/rules/core/rule_info.h"

#include <cmath>

namespace loadwright {
namespace {

void checkSupport(const Inspection &load)
{
    const Share needed = load.problem.support();
    for (const auto &[item, supported, tips] : load.overhangs) {
        if (supported.raw() * decimalOne >= needed.raw() * (load.box(item).size.x * load.box(item).size.y).raw())
            continue;
        const double percent = std::floor(1000 * load.placement().pieces[item].supportShare) / 10;
        load.violate(Rule::Support, {item},
                     {"%1 has %2% of its base supported, and needs %3%", load.describe(item),
                      Message(Message::Kind::Number, percent),
                      Message(Message::Kind::Number, 100 * needed.toDouble())});
    }
}

std::vector<RuleLine> supportLines(const LoadView &load, const RuleLine &usual)
{
    const Message least(Message::Kind::Share, load.figures.placement->leastSupportShare);
    const Message needed(Message::Kind::Share, load.problem.support().toDouble());
    RuleLine line = usual;
    line.isChecked = !load.problem.support().isZero();
    line.figure = {line.isChecked ? "%1 (needs %2)" : "%1 (not checked)", least, needed};
    return {line};
}

} // namespace

RuleInfo supportRule()
{
    return {.rule = Rule::Support,
            .name = "support",
            .title = "Support",
            .meaning = "The least share of any piece's base that rests on the pieces below.",
            .needs = Needs::Stacking,
            .isActive = [](const Problem &problem, bool) { return !problem.support().isZero(); },
            .check = checkSupport,
            .concernsStability = true,
            .line = {40, supportLines},
            .reason = {"no gap gives it enough support", 20}};
}

} // namespace loadwright
