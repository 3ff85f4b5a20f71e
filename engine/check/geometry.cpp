#include "engine/rules/core/inspection.h"

#include <algorithm>
#include <cmath>

namespace loadwright {
namespace {

std::string sizeText(const Extent &size)
{
    return size.x.toString() + " × " + size.y.toString() + " × " + size.z.toString() + " mm";
}

void checkWalls(const Inspection &inspection, ItemIndex item, const Extent &room)
{
    constexpr PerAxis<const char *> nearWalls{"front wall", "side wall", "floor"};
    constexpr PerAxis<const char *> farWalls{"door", "side wall", "roof"};
    const Box &box = inspection.box(item);
    for (const Axis axis : allAxes) {
        // In 128 bits, as a plan from a file may hold any number.
        const Int128 before = -Int128{box.low[axis].raw()};
        const Int128 beyond = Int128{box.size[axis].raw()} - before - room[axis].raw();
        if (before > 0 || beyond > 0) {
            inspection.violate(Rule::Walls, {item},
                               inspection.describe(item) + " sticks "
                                   + formatScaled(std::max(before, beyond), Length::places) + " mm through the "
                                   + (before > beyond ? nearWalls : farWalls)[axis]);
            return;
        }
    }
}

void checkLayout(const Inspection &inspection, ItemIndex item, const Extent &room)
{
    const Box &box = inspection.box(item);
    const Layout layout = inspection.problem.layout();
    if (layout == Layout::Floor && !box.low.z.isZero())
        inspection.violate(Rule::Layout, {item},
                           inspection.describe(item) + " is off the floor, where nothing is stacked");
    // Rounding to a whole mm, as other programs may, still counts as centred.
    if (layout == Layout::Side && std::abs(box.centre(Axis::Y) - room.y.toDouble() / 2) > 0.5)
        inspection.violate(Rule::Layout, {item}, inspection.describe(item) + " is not centred across the compartment");
}

void checkDoor(const Inspection &inspection, ItemIndex item)
{
    const Extent &size = inspection.box(item).size;
    if (inspection.problem.passesDoor(size, inspection.load.compartment))
        return;
    const Compartment &compartment = inspection.compartment();
    const bool tall = compartment.doorHeight && size.z > *compartment.doorHeight;
    inspection.violate(Rule::Door, {item},
                       inspection.describe(item) + " is " + (tall ? size.z : std::min(size.x, size.y)).toString()
                           + (tall ? " mm high" : " mm wide") + ", and the door only "
                           + (tall ? compartment.doorHeight : compartment.doorWidth)->toString() + " mm");
}

} // namespace

void checkGeometry(const Inspection &inspection, const Neighbours &neighbours)
{
    const Extent room = inspection.problem.room(inspection.load.compartment);
    for (ItemIndex item = 0; item < inspection.load.items.size(); ++item) {
        const Extent &size = inspection.box(item).size;
        const std::span<const Extent> allowed = inspection.problem.orientations(inspection.load.items[item].package);
        if (std::find(allowed.begin(), allowed.end(), size) == allowed.end()) {
            inspection.violate(Rule::Rotation, {item},
                               inspection.describe(item) + " is placed as " + sizeText(size)
                                   + ", which its sizes and rotation do not allow");
        }
        checkWalls(inspection, item, room);
        checkLayout(inspection, item, room);
        checkDoor(inspection, item);
    }
    for (const ItemIndex item : neighbours.items) {
        const Box &box = inspection.box(item);
        if (box.low.z.isZero())
            inspection.figures.placement->floorArea += box.size.x * box.size.y;
    }
    for (const auto &[below, above] : neighbours.vertical) {
        if (inspection.box(below).meets(inspection.box(above), Axis::Z))
            inspection.violate(Rule::Overlap, {above, below},
                               inspection.describe(above) + " overlaps " + inspection.describe(below));
    }
}

} // namespace loadwright
