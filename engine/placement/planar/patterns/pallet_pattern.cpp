#include "engine/placement/planar/patterns/pallet_pattern.h"

#include "engine/placement/planar/patterns/l_shape.h"

#include <numeric>

namespace loadwright {
namespace {

using namespace planar;

// Caps that keep one call to some tens of milliseconds.
constexpr std::size_t mostCells = 100'000;
constexpr WorkLimit::Steps fiveBlockSteps = 10'000'000;
constexpr WorkLimit::Steps lShapeSteps = 5'000'000;
constexpr std::size_t mostPointsForQuickLShapes = 40;

Pattern bestPattern(const Sheet &sheet, const Budget &budget)
{
    const Points points = rasterPointsOf(sheet);
    BlockTable table(sheet, scalesWithin(sheet, points, mostCells));
    WorkLimit guillotine(budget);
    if (!table.tryGuillotineCuts(guillotine) || !table.isComplete())
        return table.pattern();
    WorkLimit fiveBlock(budget, fiveBlockSteps);
    const bool finished = table.tryOuterFiveBlockCut(fiveBlock) && table.tryFiveBlockCuts(fiveBlock);
    Pattern best = table.pattern();
    if (finished && std::max(points[along].size(), points[across].size()) <= mostPointsForQuickLShapes) {
        WorkLimit lShapes(budget, lShapeSteps);
        searchLShapes(table, lShapes, [&](const Pattern &better) { best = better; });
    }
    return best;
}

} // namespace

std::vector<Box> palletPattern(const Problem &problem, PackageIndex package, const Extent &size,
                               CompartmentIndex compartment, const Budget &budget)
{
    const Span step = std::gcd(size.x.raw(), size.y.raw());
    const Extent room = problem.insideSize(compartment);
    Sheet sheet{.size = {room.x.raw() / step, room.y.raw() / step}};
    for (const Extent &turned : problem.orientations(package)) {
        if ((turned == size || turned == Extent{size.y, size.x, size.z}) && problem.admits(turned, compartment))
            sheet.types.push_back({{turned.x.raw() / step, turned.y.raw() / step}, 1});
    }
    if (sheet.types.empty())
        return {};

    Pattern pattern = bestPattern(sheet, budget);
    pushTogether(pattern, along);
    std::ranges::sort(pattern, {}, &Tile::low);
    const auto length = [step](Span span) { return Length::fromRaw(span * step); };
    std::vector<Box> boxes;
    boxes.reserve(pattern.size());
    for (const Tile &tile : pattern) {
        boxes.push_back({{length(tile.low[along]), length(tile.low[across]), {}},
                         {length(tile.size[along]), length(tile.size[across]), size.z}});
    }
    return boxes;
}

} // namespace loadwright
