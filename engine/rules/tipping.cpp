#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkTipping(const Inspection &load)
{
    for (const auto &[item, supported, tips] : load.overhangs) {
        if (tips && !load.problem.support().isZero())
            load.violate(
                Rule::Tipping, {item},
                {"%1 tips over: its centre, with what it carries, is beyond its support", load.describe(item)});
    }
}

std::vector<RuleLine> tippingLines(const LoadView &load, const RuleLine &usual)
{
    const RuleLine off{.title = usual.title, .meaning = usual.meaning, .figure = "not checked", .isChecked = false};
    return {load.problem.support().isZero() ? off : usual};
}

} // namespace

RuleInfo tippingRule()
{
    return {.rule = Rule::Tipping,
            .name = "tipping",
            .title = "Tipping",
            .meaning = "The centre of each piece and of all that it carries lies over its supports.",
            .needs = Needs::Stacking,
            .isActive = [](const Problem &problem, bool) { return !problem.support().isZero(); },
            .check = checkTipping,
            .concernsStability = true,
            .line = {50, tippingLines},
            .reason = {"no gap gives it enough support", 30}};
}

} // namespace loadwright
