#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkMaxLayers(const Inspection &load)
{
    if (std::ranges::none_of(load.solid, [&](ItemIndex item) { return load.package(item).maxLayers.has_value(); }))
        return;
    std::vector<int> layers(load.itemCount(), 1);
    for (const Facing &pair : load.vertical) {
        if (load.carries(pair) && load.load.items[pair.near].package == load.load.items[pair.far].package)
            layers[pair.far] = std::max(layers[pair.far], layers[pair.near] + 1);
    }
    for (const ItemIndex item : load.solid) {
        if (const std::optional<int> &limit = load.package(item).maxLayers; limit && layers[item] > *limit)
            load.violate(Rule::MaxLayers, {item},
                         {"%1 is in layer %2, over its limit of %3", load.describe(item), layers[item], *limit});
    }
}

} // namespace

RuleInfo maxLayersRule()
{
    return {.rule = Rule::MaxLayers,
            .name = "max-layers",
            .title = "Layers",
            .meaning = "No more pieces of a package stand one on another than it allows.",
            .needs = Needs::Stacking,
            .columns = {{"max_layers", "Max layers", CellKind::Whole,
                         "The most pieces of this package that may stand one on another. Empty: no limit.",
                         &Package::maxLayers, Sign::Positive}},
            .columnRank = 45,
            .likeness = Likeness::SameRow,
            .check = checkMaxLayers,
            .concernsStability = true,
            .line = {.rank = 75},
            .reason = {"it would stand in too many layers", 55}};
}

} // namespace loadwright
