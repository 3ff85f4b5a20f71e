#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkCarriedLoads(const Inspection &load)
{
    for (const auto &[below, above] : load.vertical) {
        if (load.package(below).maxLoad == Mass() && !load.box(below).meets(load.box(above), Axis::Z))
            load.violate(Rule::CarriedLoad, {below, above},
                         {"%1 is fragile, and has %2 above it", load.describe(below), load.package(above).id});
    }
    PlacementFigures &figures = load.placement();
    for (const ItemIndex item : load.solid) {
        const Mass limit = load.package(item).maxLoad.value_or(Mass());
        if (limit.isZero())
            continue;
        const double carried = figures.pieces[item].carriedKg;
        figures.worstLoadShare = std::max(figures.worstLoadShare.value_or(0), carried / limit.toDouble());
        if (carried > limit.toDouble() * (1 + roundingSlack))
            load.violate(Rule::CarriedLoad, {item},
                         {"%1 carries %2, over its limit of %3", load.describe(item),
                          Message(Message::Kind::Mass, carried), limit});
    }
}

} // namespace

RuleInfo carriedLoadRule()
{
    return {.rule = Rule::CarriedLoad,
            .name = "carried-load",
            .title = "Load on top",
            .meaning = "No piece carries more than it may, and nothing is above a fragile one.",
            .needs = Needs::Stacking,
            .columns = {{"max_load", "Max load", CellKind::Mass,
                         "The weight that it may carry. 0 is fragile: nothing anywhere above it. Empty: no limit.",
                         &Package::maxLoad}},
            .columnRank = 30,
            .check = checkCarriedLoads,
            .concernsStability = true,
            .line = {.rank = 60, .worstShare = &PlacementFigures::worstLoadShare},
            .reason = {"nothing may carry it", 40}};
}

} // namespace loadwright
