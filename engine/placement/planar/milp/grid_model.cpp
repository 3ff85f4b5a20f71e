#include "engine/placement/planar/milp/grid_model.h"

#include "engine/model/separation.h"
#include "engine/placement/balance/balance_limits.h"
#include "engine/placement/planar/milp/grid_stacking.h"

#include <cmath>
#include <functional>
#include <set>

namespace loadwright::planar {
namespace {

std::size_t classColumns(const Problem &problem)
{
    return problem.separation().isActive() ? problem.separation().classCount() : 0;
}

/// One row over all places. It is scaled to a largest coefficient of 1, and left out if it has none.
void addAtMost(lp::IntegerProgram &program, const PlacementGrid &grid, double limit,
               const std::function<double(const Tile &)> &coefficientOf)
{
    Terms terms;
    double largest = 0;
    grid.forEachPlace([&](std::size_t column, const Tile &tile) {
        const double coefficient = coefficientOf(tile);
        largest = std::max(largest, std::abs(coefficient));
        if (coefficient != 0)
            terms.push_back({column, coefficient});
    });
    for (lp::Term &term : terms)
        term.coefficient /= largest;
    if (!terms.empty())
        program.addRow(lp::atMost(limit / largest), terms);
}

void addColumns(lp::IntegerProgram &program, const PlacementGrid &grid, Required required)
{
    const FlatProblem &flat = grid.flat();
    double optionalDensity = 0;
    TileProfit leastRequired = std::numeric_limits<TileProfit>::max();
    for (const FlatOrientation &orientation : flat.orientations()) {
        if (flat.problem().mustLoad(orientation.package))
            leastRequired = std::min(leastRequired, orientation.type.profit);
        else
            optionalDensity =
                std::max(optionalDensity, static_cast<double>(orientation.type.profit) / areaOf(orientation.type.size));
    }
    const double optionalProfit = optionalDensity * areaOf(flat.sheet().size);
    const double factor =
        required == Required::Enforced ? 1 : std::floor(optionalProfit / static_cast<double>(leastRequired)) + 1;
    grid.forEachPlace([&](std::size_t, const Tile &tile) {
        const FlatOrientation &orientation = flat.orientations()[tile.type];
        program.addColumn(static_cast<double>(orientation.type.profit)
                          * (flat.problem().mustLoad(orientation.package) ? factor : 1));
    });
    for (std::size_t k = 0; k < classColumns(flat.problem()); ++k)
        program.addColumn(0);
}

/// Equation 2. Two pieces that overlap both cover the greater of their low corners, so only those points need a row.
void addCoverRows(lp::IntegerProgram &program, const PlacementGrid &grid, const Budget &budget)
{
    const auto orientations = static_cast<TileTypeIndex>(grid.flat().orientations().size());
    std::array<std::size_t, 2> corners{};
    for (TileTypeIndex orientation = 0; orientation < orientations; ++orientation) {
        for (const Direction direction : bothDirections)
            corners[direction] = std::max(corners[direction], grid.placesOf(orientation, direction));
    }
    Terms terms;
    for (const Span x : std::span(grid.points(along)).first(corners[along])) {
        for (const Span y : std::span(grid.points(across)).first(corners[across])) {
            terms.clear();
            for (TileTypeIndex orientation = 0; orientation < orientations; ++orientation) {
                grid.forEachPlace(orientation, grid.covering(orientation, along, x),
                                  grid.covering(orientation, across, y),
                                  [&](std::size_t column, const Tile &) { terms.push_back({column, 1}); });
            }
            if (terms.size() > 1)
                program.addRow(lp::atMost(1), terms);
            if (budget.expired())
                return;
        }
    }
}

/// A package is on board only with its class, and no two classes in conflict are.
void addQuantityRows(lp::IntegerProgram &program, const PlacementGrid &grid, Required required)
{
    const FlatProblem &flat = grid.flat();
    const Problem &problem = flat.problem();
    std::set<Separation::Class> classes;
    for (PackageIndex p = 0; p < problem.packages().size(); ++p) {
        Terms terms;
        for (const TileTypeIndex orientation : flat.orientationsOf(p))
            grid.forEachPlace(orientation, {}, {},
                              [&](std::size_t column, const Tile &) { terms.push_back({column, 1}); });
        if (terms.empty())
            continue;
        const auto supply = static_cast<double>(flat.supply(p));
        const bool enforced = required == Required::Enforced && problem.mustLoad(p);
        program.addRow(enforced ? lp::equalTo(supply) : lp::atMost(supply), terms);
        if (const Separation::Class own = problem.separation().classOf(p); own != Separation::free) {
            terms.push_back({grid.columnCount() + own, -supply});
            program.addRow(lp::atMost(0), terms);
            classes.insert(own);
        }
    }
    for (const Separation::Class a : classes) {
        for (const Separation::Class b : classes) {
            if (a < b && problem.separation().classesConflict(a, b))
                program.addRow(lp::atMost(1), Terms{{grid.columnCount() + a, 1}, {grid.columnCount() + b, 1}});
        }
    }
}

void addCapacityRows(lp::IntegerProgram &program, const PlacementGrid &grid)
{
    const FlatProblem &flat = grid.flat();
    for (MeasureIndex m = 0; m < flat.problem().measureCount(); ++m) {
        if (const std::optional<Amount> limit = flat.problem().limit(flat.compartment(), m)) {
            addAtMost(program, grid, limit->toDouble(), [&](const Tile &tile) {
                return flat.problem().use(flat.orientations()[tile.type].package, m).toDouble();
            });
        }
    }
}

/// The moment of the load about each edge of the envelope has the right sign; and the lever rule for the axles.
void addBalanceRows(lp::IntegerProgram &program, const PlacementGrid &grid)
{
    const FlatProblem &flat = grid.flat();
    const auto addMoment = [&](Axis axis, double about, double sign, double limit) {
        addAtMost(program, grid, limit, [&](const Tile &tile) {
            return sign * flat.weightKg(flat.orientations()[tile.type]) * (flat.boxOf(tile).centre(axis) - about);
        });
    };
    const placement::BalanceLimits limits(flat.problem(), flat.compartment());
    for (const Axis axis : allAxes) {
        if (const placement::Interval &envelope = limits.envelope(axis); std::isfinite(envelope.low)) {
            addMoment(axis, envelope.low, -1, 0);
            addMoment(axis, envelope.high, 1, 0);
        }
    }
    const std::vector<Axle> &axles = flat.problem().vehicleOf(flat.compartment()).axles;
    std::for_each(axles.rbegin(), axles.rend(), [&](const Axle &axle) {
        if (axle.limit)
            addMoment(Axis::X, axle.pivotMm, 1 / axle.leverMm, axle.limit->toDouble());
    });
}

/// The points that an orientation covers in one direction, summed over its places.
double pointsCovered(const PlacementGrid &grid, TileTypeIndex orientation, Direction direction)
{
    const std::vector<Span> &points = grid.points(direction);
    const Span size = grid.flat().orientations()[orientation].type.size[direction];
    std::size_t total = 0;
    std::size_t end = 0;
    for (std::size_t place = 0; place < grid.placesOf(orientation, direction); ++place) {
        while (end < points.size() && points[end] < points[place] + size)
            ++end;
        total += end - place;
    }
    return static_cast<double>(total);
}

} // namespace

double estimateTerms(const PlacementGrid &grid)
{
    const Problem &problem = grid.flat().problem();
    double coverTerms = 0;
    double lengthwiseTerms = 0;
    for (TileTypeIndex orientation = 0; orientation < grid.flat().orientations().size(); ++orientation) {
        const double lengthwise = pointsCovered(grid, orientation, along);
        coverTerms += lengthwise * pointsCovered(grid, orientation, across);
        lengthwiseTerms += lengthwise * static_cast<double>(grid.placesOf(orientation, across));
    }
    const std::size_t wholeRows = 2 + problem.measureCount() + (grid.flat().rules().balance ? 8 : 0);
    const auto classes = static_cast<double>(classColumns(problem));
    return coverTerms + estimateStackingTerms(grid, lengthwiseTerms) + classes * classes
           + static_cast<double>(wholeRows) * static_cast<double>(grid.columnCount());
}

lp::IntegerProgram gridModel(const PlacementGrid &grid, Required required, const Budget &budget)
{
    lp::IntegerProgram program(lp::Sense::Maximise);
    addColumns(program, grid, required);
    addCoverRows(program, grid, budget);
    addQuantityRows(program, grid, required);
    addCapacityRows(program, grid);
    addBalanceRows(program, grid);
    addStackingRows(program, grid, budget);
    return program;
}

std::vector<double> valuesOf(const PlacementGrid &grid, const Pattern &pattern)
{
    const Problem &problem = grid.flat().problem();
    std::vector<double> values(grid.columnCount() + classColumns(problem));
    for (const std::size_t column : grid.columnsOf(pattern))
        values[column] = 1;
    for (const Tile &tile : pattern) {
        const Separation::Class own = problem.separation().classOf(grid.flat().orientations()[tile.type].package);
        if (own != Separation::free)
            values[grid.columnCount() + own] = 1;
    }
    return values;
}

} // namespace loadwright::planar
