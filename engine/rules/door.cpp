#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void checkDoor(const Inspection &load)
{
    const CargoSpace &space = load.space();
    for (ItemIndex item = 0; item < load.itemCount(); ++item) {
        const Extent &size = load.box(item).size;
        if (space.doorHeight && size.z > *space.doorHeight)
            load.violate(Rule::Door, {item},
                         {"%1 is %2 high, and the door only %3", load.describe(item), size.z, *space.doorHeight});
        else if (!space.passesDoor(size))
            load.violate(Rule::Door, {item},
                         {"%1 is %2 wide, and the door only %3", load.describe(item), std::min(size.x, size.y),
                          *space.doorWidth});
    }
}

} // namespace

RuleInfo doorRule()
{
    return {.rule = Rule::Door,
            .name = "door",
            .title = "Door",
            .meaning = "Every piece passes the door as it is placed.",
            .needs = Needs::Positions,
            .columns = {{"door_width", "Door width", CellKind::Length,
                         "A piece's shorter level side must pass. Empty: no limit.", &Compartment::doorWidth,
                         Sign::Positive},
                        {"door_height", "Door height", CellKind::Length,
                         "A piece's height, as placed, must pass. Empty: no limit.", &Compartment::doorHeight,
                         Sign::Positive}},
            .columnRank = 10,
            .check = checkDoor,
            .line = {90}};
}

} // namespace loadwright
