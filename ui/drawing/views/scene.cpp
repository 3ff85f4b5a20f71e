#include "ui/drawing/views/scene.h"

#include "ui/drawing/checklist.h"
#include "ui/drawing/theme.h"
#include "ui/drawing/words.h"

#include <map>

namespace loadwright::ui {
namespace {

/// The axis whose sizes a flat layout does not need.
std::optional<Axis> spareAxis(Layout layout)
{
    if (layout == Layout::Floor)
        return Axis::Z;
    return layout == Layout::Side ? std::optional(Axis::Y) : std::nullopt;
}

void sizeRoom(Scene &scene, const Problem &problem, const Load &load)
{
    const Extent room = problem.insideSize(load.compartment);
    scene.room.high = {room.x.toDouble(), room.y.toDouble(), room.z.toDouble()};
    const std::optional<Axis> spare = spareAxis(problem.layout());
    if (!spare)
        return;

    double largest = 0;
    for (const Item &item : load.items) {
        if (problem.package(item.package).size[*spare])
            largest = std::max(largest, item.box.size[*spare].toDouble());
    }
    scene.measured[*spare] = largest > 0;
    if (!problem.space(load.compartment).isMeasured[*spare]) {
        const double across = scene.room.high[*spare == Axis::Z ? Axis::Y : Axis::Z];
        scene.room.high[*spare] = largest > 0 ? largest : 0.4 * std::min(scene.room.high.x, across);
    }
}

/// Under `side`, what keeps the load in the middle of a room that is drawn with another width than the engine's.
double centringShift(const Scene &scene, const Problem &problem, CompartmentIndex compartment)
{
    return (scene.room.high.y - problem.insideSize(compartment).y.toDouble()) / 2;
}

Bounds boundsOf(const Scene &scene, const Problem &problem, const Item &item, double shift)
{
    Bounds bounds;
    for (const Axis axis : allAxes) {
        bounds.low[axis] = item.box.low[axis].toDouble() + (axis == Axis::Y ? shift : 0);
        bounds.high[axis] = bounds.low[axis] + item.box.size[axis].toDouble();
    }
    const std::optional<Axis> spare = spareAxis(problem.layout());
    if (spare && !problem.package(item.package).size[*spare]) {
        const double room = scene.room.high[*spare];
        const double standIn = *spare == Axis::Z ? std::min(0.6 * room, 0.25 * scene.room.high.y) : 0.8 * room;
        bounds.low[*spare] = *spare == Axis::Z ? bounds.low.z : (room - standIn) / 2;
        bounds.high[*spare] = bounds.low[*spare] + standIn;
    }
    return bounds;
}

void addFittings(Scene &scene, const CargoSpace &space)
{
    if (std::ranges::any_of(allAxes, [&](Axis axis) { return space.envelope[axis].isLimited(); })) {
        Bounds &envelope = scene.envelope.emplace();
        for (const Axis axis : allAxes) {
            const Envelope &range = space.envelope[axis];
            envelope.low[axis] = scene.room.high[axis] * range.min.toDouble() / 100;
            envelope.high[axis] = scene.room.high[axis] * range.max.toDouble() / 100;
        }
    }
    if (space.doorWidth || space.doorHeight) {
        const Point3 &room = scene.room.high;
        const double width = space.doorWidth ? std::min(room.y, space.doorWidth->toDouble()) : room.y;
        const double height = space.doorHeight ? std::min(room.z, space.doorHeight->toDouble()) : room.z;
        scene.door = Bounds{{room.x, (room.y - width) / 2, 0}, {room.x, (room.y + width) / 2, height}};
    }
}

Scene bareScene(const Problem &problem, const Load &load, DisplayUnits units)
{
    Scene scene;
    scene.units = units;
    sizeRoom(scene, problem, load);
    scene.extent = scene.room;
    addFittings(scene, problem.space(load.compartment));
    return scene;
}

std::vector<bool> offendersIn(const Solution &solution, std::size_t load)
{
    std::vector<bool> offends(solution.plan.loads[load].items.size());
    for (const Violation &violation : solution.report.violations) {
        if (violation.load != load || violation.items.empty())
            continue;
        offends[violation.items.front()] = true;
        if (violation.rule == Rule::Overlap)
            offends[violation.items.back()] = true;
    }
    return offends;
}

void addPieces(Scene &scene, const Solution &solution, std::size_t index, const SceneOptions &options)
{
    const Problem &problem = solution.problem;
    const Load &load = solution.plan.loads[index];
    const ColourScale scale(problem, options.colouring);
    const std::vector<bool> offends = offendersIn(solution, index);
    const double shift = centringShift(scene, problem, load.compartment);
    const auto isChosen = [&](const Item &item) { return item.package == options.package; };
    const bool singlesOut = !options.selected && std::ranges::any_of(load.items, isChosen);

    std::map<PackageIndex, Piece> looks;
    for (std::size_t i = 0; i < load.items.size(); ++i) {
        const Item &item = load.items[i];
        const auto [look, isNew] = looks.try_emplace(item.package);
        if (const Package &package = problem.package(item.package); isNew) {
            look->second = {.colour = scale.colourOf(item.package).toRgb(),
                            .label = Words::name(package),
                            .shortLabel = Words::line(package.id),
                            .fragile = package.maxLoad && package.maxLoad->isZero()};
        }
        Piece piece = look->second;
        piece.item = i;
        piece.bounds = boundsOf(scene, problem, item, shift);
        piece.offends = offends[i];
        piece.pinned = item.pinned || load.pinned;
        if (singlesOut)
            piece.emphasis = isChosen(item) ? Emphasis::Strong : Emphasis::Faded;
        else if (item.step == options.lastStep)
            piece.emphasis = Emphasis::Strong;
        for (const Axis axis : allAxes) {
            scene.extent.low[axis] = std::min(scene.extent.low[axis], piece.bounds.low[axis]);
            scene.extent.high[axis] = std::max(scene.extent.high[axis], piece.bounds.high[axis]);
        }

        const bool hidden = (options.topLayer && item.box.low.z > *options.topLayer)
                            || (options.lastStep && item.step > *options.lastStep);
        if (i == options.selected)
            scene.selected = piece;
        if (!hidden || (options.dragging && i == options.selected))
            scene.pieces.push_back(std::move(piece));
    }
    scene.legend = scale.legend(options.units);
}

void addBalance(Scene &scene, const Solution &solution, std::size_t load)
{
    const std::optional<PlacementFigures> &figures = solution.report.loads[load].placement;
    if (!figures)
        return;
    const CompartmentIndex compartment = solution.plan.loads[load].compartment;
    scene.centreOfGravity = figures->centreOfGravityMm;
    if (scene.centreOfGravity)
        scene.centreOfGravity->y += centringShift(scene, solution.problem, compartment);
    scene.balanced = std::ranges::none_of(solution.report.violations, [&](const Violation &violation) {
        return violation.load == load && violation.rule == Rule::Balance;
    });

    std::vector<CheckLine> lines = axleLines(solution, load, scene.units);
    if (scene.stale)
        withdrawTicks(lines);
    const Vehicle &vehicle = solution.problem.vehicleOf(compartment);
    for (const CheckLine &line : lines) {
        const Length x = vehicle.axles[scene.axles.size()].x;
        scene.axles.push_back({x.toDouble(), line.figure, line.verdict == Verdict::Broken});
    }
}

void addStrapsAndVoids(Scene &scene, const Securing &securing)
{
    constexpr Count mostStraps = 12; // of one block; more would hide it
    constexpr std::size_t mostVoids = 20;
    for (const LashedBlock &block : securing.blocks) {
        const Count straps = std::min(block.lashings.value_or(0), mostStraps);
        for (Count strap = 0; strap < straps; ++strap) {
            const Length x = block.from + (block.to - block.from) * (2 * strap + 1) / (2 * straps);
            std::vector<Point3> &route = scene.straps.emplace_back();
            for (const PerAxis<Length> &corner : block.strapRoute)
                route.push_back({x.toDouble(), corner.y.toDouble(), corner.z.toDouble()});
        }
    }
    for (const LoadVoid &gap : std::span(securing.voids).first(std::min(securing.voids.size(), mostVoids))) {
        Bounds &bounds = scene.voids.emplace_back();
        for (const Axis axis : allAxes) {
            bounds.low[axis] = gap.box.low[axis].toDouble();
            bounds.high[axis] = gap.box.high(axis).toDouble();
        }
    }
}

} // namespace

QColor Piece::fill(const Theme &theme) const
{
    return emphasis == Emphasis::Faded ? blend(colour, theme.floor, 0.72) : colour;
}

Scene sceneOf(const Solution &solution, std::size_t load, const SceneOptions &options)
{
    Scene scene = bareScene(solution.problem, solution.plan.loads.at(load), options.units);
    scene.stale = options.stale;
    addPieces(scene, solution, load, options);
    addBalance(scene, solution, load);
    if (load < solution.securing.size() && scene.pieces.size() == solution.plan.loads[load].items.size()
        && !options.stale && !options.dragging)
        addStrapsAndVoids(scene, solution.securing[load]);
    return scene;
}

Scene emptyScene(const Problem &problem, CompartmentIndex compartment, DisplayUnits units)
{
    return bareScene(problem, Load{.compartment = compartment}, units);
}

} // namespace loadwright::ui
