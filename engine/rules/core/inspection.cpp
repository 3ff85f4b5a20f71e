#include "engine/rules/core/inspection.h"

#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void weigh(Inspection &load)
{
    double &total = load.weightKg;
    PerAxis<double> moment;
    for (ItemIndex item = 0; item < load.itemCount(); ++item) {
        const double weight = load.package(item).weight.toDouble();
        total += weight;
        for (const Axis axis : allAxes)
            moment[axis] += weight * load.box(item).centre(axis);
    }
    if (total != 0)
        load.placement().centreOfGravityMm = {moment.x / total, moment.y / total, moment.z / total};
}

} // namespace

Message LoadView::describe(ItemIndex item) const
{
    if (!problem.hasPositions())
        return package(item).id;
    return {"%1 at %2", package(item).id, Message(Message::Kind::Position, box(item).low)};
}

void Inspection::measure()
{
    LoadFigures &sums = report.loads[loadIndex];
    sums.used.resize(problem.measureCount());
    for (const Item &item : load.items) {
        sums.pieces += item.quantity;
        sums.value += problem.value(item.package) * item.quantity;
        for (MeasureIndex m = 0; m < sums.used.size(); ++m)
            sums.used[m] += problem.use(item.package, m) * item.quantity;
    }
    if (!problem.hasPositions())
        return;
    sums.placement.emplace();
    weigh(*this);
    solid = solidItems(load);
    vertical = facingPairs(load, solid, Axis::Z);
    for (const ItemIndex item : solid) {
        if (box(item).low.z.isZero())
            sums.placement->floorArea += box(item).size.x * box(item).size.y;
    }
    settle(*this);
}

void Inspection::violate(Rule rule, std::vector<ItemIndex> items, Message text) const
{
    Message wording("%1: %2", titleOf(problem, load), std::move(text));
    Violation violation{rule, loadIndex, std::move(items), {}, wording.toString(), std::move(wording)};
    for (const ItemIndex item : violation.items)
        violation.packages.push_back(load.items[item].package);
    report.violations.push_back(std::move(violation));
    report.loads[loadIndex].safe = false;
    if (infoOf(rule).concernsStability)
        report.loads[loadIndex].stable = false;
}

void Inspection::warn(std::vector<ItemIndex> items, Message text) const
{
    Message wording("%1: %2", titleOf(problem, load), std::move(text));
    report.warnings.push_back({loadIndex, std::move(items), wording.toString(), std::move(wording)});
}

} // namespace loadwright
