#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkPressures(const Inspection &load)
{
    if (std::ranges::none_of(load.solid, [&](ItemIndex item) { return load.package(item).maxPressure.has_value(); }))
        return;
    std::vector<double> exerted(load.itemCount());
    for (const ItemIndex item : load.solid) {
        const Extent &size = load.box(item).size;
        exerted[item] = load.package(item).weight.toDouble() / (size.x * size.y).toDouble();
    }
    const std::vector<double> borne = heaviestAbove(load.load, load.solid, exerted);

    PlacementFigures &figures = load.placement();
    for (const ItemIndex item : load.solid) {
        figures.pieces[item].pressureKgPerM2 = borne[item];
        const std::optional<Pressure> &limit = load.package(item).maxPressure;
        if (limit && !limit->isZero())
            figures.worstPressureShare =
                std::max(figures.worstPressureShare.value_or(0), borne[item] / limit->toDouble());
        if (limit && borne[item] > limit->toDouble() * (1 + roundingSlack))
            load.violate(Rule::Pressure, {item},
                         {"%1 bears %2 kg/m², over its limit of %3 kg/m²", load.describe(item),
                          Message(Message::Kind::Number, borne[item]), *limit});
    }
}

} // namespace

RuleInfo pressureRule()
{
    return {.rule = Rule::Pressure,
            .name = "pressure",
            .title = "Pressure",
            .meaning = "No point of a piece's top bears more than it may.",
            .needs = Needs::Stacking,
            .columns = {{"max_pressure", "Max pressure", CellKind::Pressure,
                         "What any point of its top may bear. Empty: no limit.", &Package::maxPressure}},
            .columnRank = 40,
            .check = checkPressures,
            .concernsStability = true,
            .line = {.rank = 70, .worstShare = &PlacementFigures::worstPressureShare},
            .reason = {"nothing may carry it", 50}};
}

} // namespace loadwright
