#include "engine/placement/planar/milp/grid_milp.h"

#include "engine/model/text.h"
#include "engine/placement/planar/milp/grid_model.h"
#include "engine/placement/planar/patterns/block_table.h"
#include "engine/placement/planar/recursions.h"

#include <cmath>

namespace loadwright::planar {
namespace {

constexpr WorkCaps startCaps{.guillotine = 50'000'000, .fiveBlock = 20'000'000, .endsWhenShort = true};

/// Infinite for a grid with too many points to list.
double termsOn(const PlacementGrid &grid)
{
    return grid.points(along).empty() || grid.points(across).empty() ? lp::infinity : estimateTerms(grid);
}

double mostTerms(const Parameters &parameters) { return static_cast<double>(parameters.whole("max-terms")); }

GridPoints pointsFor(const FlatProblem &flat, const Parameters &parameters)
{
    const std::string &choice = parameters.choice("points");
    // GLPK seldom finishes a model near the limit, so fewer points are worth more there than the chance of a proof.
    const bool needsFewer = choice == "auto" && !flat.rules().support
                            && termsOn(PlacementGrid(flat, GridPoints::Discretisation)) > mostTerms(parameters) / 10;
    return choice == "raster" || needsFewer ? GridPoints::Raster : GridPoints::Discretisation;
}

lp::IntegerResult search(const PlacementGrid &grid, Required required, const Pattern &start, const Budget &budget,
                         PatternRepair &repair)
{
    lp::IntegerProgram program = gridModel(grid, required, budget);
    if (budget.expired())
        return {};
    lp::SearchOptions options{.start = valuesOf(grid, start), .branching = lp::Branching::MostFractional};
    options.onSolution = [&](std::span<const double> values) { repair.offer(grid.patternOf(values)); };
    const bool boundHolds =
        required == Required::Enforced && grid.kind() == GridPoints::Discretisation && !grid.flat().rules().any();
    const auto offerBound = [&](double bound) {
        if (boundHolds && bound >= 0 && bound < 0x1p61)
            repair.offerBound(static_cast<TileProfit>(bound));
    };
    options.needsProof = boundHolds;
    options.onBound = offerBound;
    lp::IntegerResult result = lp::solveInteger(std::move(program), budget, options);
    if (!result.values.empty())
        repair.offer(grid.patternOf(result.values));
    if (result.bound)
        offerBound(*result.bound);
    return result;
}

} // namespace

std::vector<Parameter> gridMilpParameters()
{
    return {{.name = "points",
             .title = "Grid points",
             .description = "All discretisation points, or the fewer reduced raster points, which cannot express "
                            "support. With auto, raster points are used for all but small models where they can be.",
             .defaultValue = std::string("auto"),
             .choices = {"auto", "discretisation", "raster"}},
            {.name = "max-terms",
             .title = "Largest model",
             .description = "The most coefficients that the model may have. Each takes about 200 bytes.",
             .defaultValue = std::int64_t{3'000'000},
             .min = 1,
             .max = 50'000'000},
            {.name = "warm-start",
             .title = "Start from a pattern",
             .description = "Gives GLPK the five-block recursion's plan to improve on.",
             .defaultValue = true}};
}

std::optional<std::string> gridMilpObjection(const Problem &problem, const Parameters &parameters)
{
    if (std::optional<std::string> objection = FlatProblem::objection(problem))
        return objection;
    const FlatProblem flat(problem);
    if (flat.orientations().size() > BlockTable::mostTypes) {
        return "it takes at most " + std::to_string(BlockTable::mostTypes)
               + " packages and ways to turn them, and there are " + std::to_string(flat.orientations().size());
    }
    const PlacementGrid grid(flat, pointsFor(flat, parameters));
    if (flat.rules().support && grid.kind() == GridPoints::Raster)
        return "reduced raster points cannot express support; use discretisation points, or a support share of 0";
    const double terms = termsOn(grid);
    if (std::isinf(terms))
        return "the model is too large: its grid would have more than " + std::to_string(mostPoints) + " points a side";
    if (terms > mostTerms(parameters)) {
        return "the model is too large: " + std::to_string(grid.columnCount()) + " variables and about "
               + formatNumber(terms, 0) + " coefficients, where max-terms allows "
               + formatNumber(mostTerms(parameters), 0);
    }
    return std::nullopt;
}

void solveGridMilp(const Run &run)
{
    const FlatProblem flat(run.problem);
    if (flat.orientations().empty())
        return;
    const PlacementGrid grid(flat, pointsFor(flat, run.parameters));
    PatternRepair repair(flat, run);
    if (run.parameters.flag("warm-start"))
        runRecursions(flat, Recursion::FiveBlock, startCaps, run.budget, repair);
    const Pattern start = repair.bestPattern();

    const auto mustLoad = [&](const FlatOrientation &orientation) { return run.problem.mustLoad(orientation.package); };
    const bool anyRequired = std::ranges::any_of(flat.orientations(), mustLoad);
    lp::IntegerResult result;
    if (!minimises(run.problem.goal()))
        result = search(grid, Required::Enforced, start, anyRequired ? run.budget.share(0.7) : run.budget, repair);
    if (anyRequired && result.values.empty())
        result = search(grid, Required::Preferred, start, run.budget, repair);
    if (result.status == lp::ProgramStatus::Optimal && !run.incumbent.isProved() && flat.rules().any())
        run.incumbent.warn(
            "grid-milp searched its whole grid, but under these rules a better plan may lie off the grid");
}

} // namespace loadwright::planar
