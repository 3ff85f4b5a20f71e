#include "engine/placement/planar/profit_bound.h"

#include "engine/placement/planar/strip_bound.h"

#include <functional>

namespace loadwright::planar {
namespace {

/// Points × tile types beyond which the strip bound takes too long.
constexpr std::size_t mostStripSteps = 4'000'000;

/// The most profit within one capacity if pieces could be divided (Dantzig 1957).
TileProfit fractionalBound(const FlatProblem &flat, double capacity,
                           const std::function<double(const FlatOrientation &)> &useOf)
{
    struct Lot {
        double profit;
        double use;
    };
    std::vector<Lot> lots;
    double total = 0;
    for (PackageIndex p = 0; p < flat.problem().packages().size(); ++p) {
        if (flat.orientationsOf(p).empty())
            continue;
        double use = std::numeric_limits<double>::infinity();
        for (const TileTypeIndex index : flat.orientationsOf(p))
            use = std::min(use, useOf(flat.orientations()[index]));
        const auto pieces = static_cast<double>(flat.supply(p));
        const double profit =
            pieces * static_cast<double>(flat.orientations()[flat.orientationsOf(p).front()].type.profit);
        if (use > 0)
            lots.push_back({profit, pieces * use});
        else
            total += profit;
    }
    std::ranges::sort(lots, std::greater{}, [](const Lot &lot) { return lot.profit / lot.use; });
    for (const Lot &lot : lots) {
        total += lot.profit * std::clamp(capacity / lot.use, 0.0, 1.0);
        capacity -= lot.use;
    }
    return profitWithin(total);
}

} // namespace

TileProfit profitBound(const FlatProblem &flat)
{
    const Sheet &sheet = flat.sheet();
    const Points points = rasterPointsOf(sheet);
    const Scales scales{Scale(points[along], sheet.size[along], mostPoints),
                        Scale(points[across], sheet.size[across], mostPoints)};
    const PointPair whole{scales[along].last(), scales[across].last()};
    const double usableArea = areaOf({scales[along][whole[along]], scales[across][whole[across]]});
    TileProfit bound = fractionalBound(
        flat, usableArea, [](const FlatOrientation &orientation) { return areaOf(orientation.type.size); });
    if (scales[along].isComplete() && scales[across].isComplete()
        && (scales[along].size() + scales[across].size()) * sheet.types.size() <= mostStripSteps)
        bound = std::min(bound, StripBound(sheet, scales).of(whole));

    const Problem &problem = flat.problem();
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        if (const std::optional<Amount> limit = problem.limit(flat.compartment(), m)) {
            const auto useOf = [&](const FlatOrientation &orientation) {
                return problem.use(orientation.package, m).toDouble();
            };
            bound = std::min(bound, fractionalBound(flat, limit->toDouble(), useOf));
        }
    }
    return bound;
}

} // namespace loadwright::planar
