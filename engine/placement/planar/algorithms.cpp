#include "engine/placement/planar/algorithms.h"

#include "engine/model/text.h"
#include "engine/placement/planar/milp/grid_milp.h"
#include "engine/placement/planar/patterns/l_shape.h"
#include "engine/placement/planar/profit_bound.h"
#include "engine/placement/planar/recursions.h"

namespace loadwright {
namespace {

using namespace planar;

// A second or two for each search, which leaves `auto` time for its other methods.
constexpr WorkCaps automaticCaps{
    .guillotine = 1'500'000'000, .fiveBlock = 1'000'000'000, .lShape = 600'000'000, .endsWhenShort = true};

/// Whether each package takes the same outlines, so that any pattern's slots suit whatever pieces there are.
bool hasOneFootprint(const FlatProblem &flat)
{
    return std::ranges::all_of(flat.orientations(), [&](const FlatOrientation &orientation) {
        return flat.orientationsOf(orientation.package).size() == flat.sheet().types.size();
    });
}

/// A package that may run out in a pattern, or must be in it.
std::optional<std::string> quantityObjection(const FlatProblem &flat)
{
    const Problem &problem = flat.problem();
    std::vector<Count> pieces(flat.sheet().types.size());
    for (const FlatOrientation &orientation : flat.orientations())
        pieces[orientation.outline] += std::min(problem.quantity(orientation.package), maxQuantity);
    for (const FlatOrientation &orientation : flat.orientations()) {
        const std::string &id = problem.package(orientation.package).id;
        if (pieces[orientation.outline] < problem.mostPiecesIn(orientation.package, flat.compartment())) {
            return "with several sizes it needs as many copies of each as fit, and the size of " + id + " has only "
                   + formatCount(pieces[orientation.outline], "piece", "pieces");
        }
        if (!minimises(problem.goal()) && problem.mustLoad(orientation.package))
            return "with several sizes it picks them by value alone, and " + id + " is required";
    }
    return std::nullopt;
}

std::optional<std::string> recursionObjection(const Problem &problem, Recursion recursion)
{
    if (std::optional<std::string> objection = FlatProblem::objection(problem))
        return objection;
    const FlatProblem flat(problem);
    if (flat.sheet().types.size() > BlockTable::mostTypes) {
        return "it takes at most " + std::to_string(BlockTable::mostTypes) + " sizes, and there are "
               + std::to_string(flat.sheet().types.size());
    }
    if (std::optional<std::string> objection = hasOneFootprint(flat) ? std::nullopt : quantityObjection(flat))
        return objection;
    const Points points = rasterPointsOf(flat.sheet());
    const std::size_t cells = points[along].size() * points[across].size();
    if (recursion == Recursion::LShape && !suitsLShapes(points))
        return "these sizes give more than " + std::to_string(mostPointsForLShapes) + " raster points a side";
    if (cells == 0 || cells > BlockTable::mostCells)
        return "these sizes give more than " + std::to_string(BlockTable::mostCells) + " rectangles to tabulate";
    return std::nullopt;
}

void solveByRecursion(const Run &run, Recursion recursion)
{
    const FlatProblem flat(run.problem);
    PatternRepair repair(flat, run);
    repair.offerBound(profitBound(flat));
    runRecursions(flat, recursion, {}, run.budget, repair);
    if (repair.bestWasTrimmed() && !run.incumbent.isProved())
        run.incumbent.warn("the pattern was thinned to keep the quantities, capacities and rules; auto may load more");
}

Algorithm flatAlgorithm(std::string id, std::string title, std::string description)
{
    return {.id = std::move(id),
            .title = std::move(title),
            .description = std::move(description),
            .goals = {Goal::MostValue, Goal::NetValue, Goal::LeastCost, Goal::LeastWaste},
            .layouts = {Layout::Floor, Layout::Side}};
}

Algorithm withRecursion(Recursion recursion, Algorithm algorithm)
{
    algorithm.objection = [recursion](const Problem &problem, const Parameters &) {
        return recursionObjection(problem, recursion);
    };
    algorithm.run = [recursion](const Run &run) { solveByRecursion(run, recursion); };
    return algorithm;
}

} // namespace

std::vector<Algorithm> planarAlgorithms()
{
    Algorithm gridMilp = flatAlgorithm("grid-milp", "Grid model",
                                       "The integer program of Gonçalves and Queiroz (2014) on GLPK, with balance, "
                                       "support and load bearing. For one vehicle and a few large pieces.");
    gridMilp.parameters = gridMilpParameters();
    gridMilp.objection = gridMilpObjection;
    gridMilp.honours = firstReleaseRules - RuleSet{Rule::Stops};
    gridMilp.run = solveGridMilp;
    return {withRecursion(Recursion::Guillotine,
                          flatAlgorithm("guillotine", "Guillotine cuts",
                                        "The best pattern of rows and blocks that straight cuts divide, by dynamic "
                                        "programming (Gilmore and Gomory 1966; Beasley 1985).")),
            withRecursion(Recursion::FiveBlock,
                          flatAlgorithm("five-block", "Five-block patterns",
                                        "Adds pinwheels of four blocks around a fifth to the guillotine cuts "
                                        "(Birgin, Lobato and Morabito 2012).")),
            withRecursion(Recursion::LShape,
                          flatAlgorithm("l-shape", "L-shaped patterns",
                                        "Adds interlocking L-shaped parts to the five-block patterns (Birgin, Lobato "
                                        "and Morabito 2012). The most thorough of the three, and the slowest.")),
            std::move(gridMilp)};
}

void solvePlanar(const Run &run)
{
    if (FlatProblem::objection(run.problem))
        return;
    const FlatProblem flat(run.problem);
    if (flat.sheet().types.size() > BlockTable::mostTypes)
        return;
    PatternRepair repair(flat, run);
    repair.offerBound(profitBound(flat));
    // An L-shaped pattern that beats all five-block ones next to never has full support.
    const Recursion deepest = flat.rules().support ? Recursion::FiveBlock : Recursion::LShape;
    runRecursions(flat, deepest, automaticCaps, run.budget, repair);
}

} // namespace loadwright
