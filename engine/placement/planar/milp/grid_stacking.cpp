#include "engine/placement/planar/milp/grid_stacking.h"

#include <cmath>
#include <set>

namespace loadwright::planar {
namespace {

bool needsFullSupport(const FlatProblem &flat) { return flat.problem().support() == Share::whole(1); }

std::set<Length> depthsOf(const FlatProblem &flat)
{
    std::set<Length> depths;
    for (const FlatOrientation &orientation : flat.orientations())
        depths.insert(orientation.extent.y);
    return depths;
}

/// The low corners from which the orientation's top is at this level.
PlacementGrid::Stretch endingAt(const FlatOrientation &orientation, Span level)
{
    return {level - orientation.type.size[across], level - orientation.type.size[across]};
}

/// At each point, a piece starts only where one at least as deep ends. All ends are points, so this is equation 7 for
/// a share of 1, with a much tighter relaxation.
void addFullSupportRows(lp::IntegerProgram &program, const PlacementGrid &grid, Span level, Length depth)
{
    const std::vector<FlatOrientation> &orientations = grid.flat().orientations();
    Terms terms;
    for (const Span x : grid.points(along)) {
        terms.clear();
        bool anyStarts = false;
        for (TileTypeIndex s = 0; s < orientations.size(); ++s) {
            if (orientations[s].extent.y < depth)
                continue;
            grid.forEachPlace(s, grid.covering(s, along, x), {level, level}, [&](std::size_t column, const Tile &) {
                terms.push_back({column, 1});
                anyStarts = true;
            });
            grid.forEachPlace(s, grid.covering(s, along, x), endingAt(orientations[s], level),
                              [&](std::size_t column, const Tile &) { terms.push_back({column, -1}); });
        }
        if (anyStarts)
            program.addRow(lp::atMost(0), terms);
    }
}

/// Equation 7 for one place, and against tipping a contact on each side of its centre.
void addShareRows(lp::IntegerProgram &program, const PlacementGrid &grid, std::size_t column, const Tile &tile)
{
    const std::vector<FlatOrientation> &orientations = grid.flat().orientations();
    Terms share{{column, grid.flat().problem().support().toDouble()}};
    Terms front{{column, 1}};
    Terms rear{{column, 1}};
    const Span doubledCentre = tile.low[along] + tile.high(along);
    for (TileTypeIndex s = 0; s < orientations.size(); ++s) {
        const double depthShare =
            std::min(1.0, orientations[s].extent.y.toDouble() / orientations[tile.type].extent.y.toDouble());
        const PlacementGrid::Stretch meeting{grid.covering(s, along, tile.low[along]).min, tile.high(along) - 1};
        grid.forEachPlace(
            s, meeting, endingAt(orientations[s], tile.low[across]), [&](std::size_t other, const Tile &below) {
                const Span contact =
                    std::min(tile.high(along), below.high(along)) - std::max(tile.low[along], below.low[along]);
                share.push_back(
                    {other, -depthShare * static_cast<double>(contact) / static_cast<double>(tile.size[along])});
                if (2 * below.low[along] <= doubledCentre)
                    front.push_back({other, -1});
                if (2 * below.high(along) >= doubledCentre)
                    rear.push_back({other, -1});
            });
    }
    for (const Terms *terms : {&share, &front, &rear})
        program.addRow(lp::atMost(0), *terms);
}

/// What each orientation adds over a point, and the most that it bears there.
struct Bearing {
    std::vector<double> load;
    std::vector<double> limit;
};

/// Pressure; `max_load` spread evenly along the piece; and the number of pieces, of which a fragile one bears none.
std::vector<Bearing> bearingsOf(const FlatProblem &flat)
{
    std::vector<Bearing> bearings(3);
    for (const FlatOrientation &orientation : flat.orientations()) {
        const Package &package = flat.problem().package(orientation.package);
        const auto length = static_cast<double>(orientation.type.size[along]);
        const double limitKg = guards::maxLoadKg(package);
        bearings[0].load.push_back(flat.pressureOf(orientation));
        bearings[0].limit.push_back(guards::maxPressureOn(package));
        bearings[1].load.push_back(flat.weightKg(orientation) / length);
        bearings[1].limit.push_back(limitKg > 0 ? limitKg / length : guards::noLimit);
        bearings[2].load.push_back(1);
        bearings[2].limit.push_back(limitKg > 0 ? guards::noLimit : 0);
    }
    std::erase_if(bearings, [](const Bearing &bearing) { return std::isinf(std::ranges::min(bearing.limit)); });
    return bearings;
}

/// Equation 8, corrected: where a piece's top lies between `under` and `level`, all that is over the point is within
/// its limit. Elsewhere the row allows the most that could be there.
void addBearingRows(lp::IntegerProgram &program, const PlacementGrid &grid, const Bearing &bearing, Span under,
                    Span level)
{
    const std::vector<FlatOrientation> &orientations = grid.flat().orientations();
    const Span headroom = grid.flat().sheet().size[across] - level;
    double most = 0;
    for (TileTypeIndex s = 0; s < orientations.size(); ++s) {
        const Span height = orientations[s].type.size[across];
        if (height <= headroom)
            most = std::max(most, bearing.load[s] * static_cast<double>(headroom) / static_cast<double>(height));
    }
    if (most <= std::ranges::min(bearing.limit))
        return;
    Terms terms;
    for (const Span x : grid.points(along)) {
        terms.clear();
        for (TileTypeIndex s = 0; s < orientations.size(); ++s) {
            // Only pieces that cover the point `under` count, so at most one of them is on board.
            const PlacementGrid::Stretch below{grid.covering(s, across, under).min,
                                               endingAt(orientations[s], level).max};
            if (bearing.limit[s] >= most)
                continue;
            grid.forEachPlace(s, grid.covering(s, along, x), below, [&](std::size_t column, const Tile &) {
                terms.push_back({column, 1 - bearing.limit[s] / most});
            });
        }
        if (terms.empty())
            continue;
        for (TileTypeIndex s = 0; s < orientations.size(); ++s) {
            if (bearing.load[s] == 0)
                continue;
            grid.forEachPlace(s, grid.covering(s, along, x), {.min = level}, [&](std::size_t column, const Tile &) {
                terms.push_back({column, bearing.load[s] / most});
            });
        }
        program.addRow(lp::atMost(1), terms);
    }
}

} // namespace

double estimateStackingTerms(const PlacementGrid &grid, double lengthwiseTerms)
{
    const FlatProblem &flat = grid.flat();
    double perTerm = 0;
    if (flat.rules().support)
        perTerm +=
            static_cast<double>(needsFullSupport(flat) ? 2 * depthsOf(flat).size() : 4 * flat.orientations().size());
    if (flat.rules().bearing())
        perTerm += static_cast<double>(bearingsOf(flat).size() * grid.points(across).size()) / 2;
    return perTerm * lengthwiseTerms;
}

void addStackingRows(lp::IntegerProgram &program, const PlacementGrid &grid, const Budget &budget)
{
    const FlatProblem &flat = grid.flat();
    const std::vector<Span> &levels = grid.points(across);
    if (flat.rules().support && !needsFullSupport(flat)) {
        grid.forEachPlace([&](std::size_t column, const Tile &tile) {
            if (tile.low[across] > 0 && !budget.expired())
                addShareRows(program, grid, column, tile);
        });
    }
    const std::set<Length> depths =
        flat.rules().support && needsFullSupport(flat) ? depthsOf(flat) : std::set<Length>{};
    const std::vector<Bearing> bearings = flat.rules().bearing() ? bearingsOf(flat) : std::vector<Bearing>{};
    for (std::size_t k = 1; k < levels.size() && !budget.expired(); ++k) {
        for (const Length depth : depths)
            addFullSupportRows(program, grid, levels[k], depth);
        for (const Bearing &bearing : bearings)
            addBearingRows(program, grid, bearing, levels[k - 1], levels[k]);
    }
}

} // namespace loadwright::planar
