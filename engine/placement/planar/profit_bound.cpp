#include "engine/placement/planar/profit_bound.h"

#include "engine/placement/planar/strip_bound.h"

#include <functional>

namespace loadwright::planar {
namespace {

/// Points × shapes beyond which the strip bound takes too long.
constexpr std::size_t mostStripSteps = 4'000'000;

/// The most worth within one capacity if pieces could be divided (Dantzig 1957).
Worth fractionalBound(const FlatProblem &flat, double capacity, const std::function<double(const Stance &)> &useOf)
{
    struct Lot {
        double worth;
        double use;
    };
    std::vector<Lot> lots;
    double total = 0;
    for (PackageIndex p = 0; p < flat.problem().packages().size(); ++p) {
        if (flat.stancesOf(p).empty())
            continue;
        double use = std::numeric_limits<double>::infinity();
        for (const ShapeIndex index : flat.stancesOf(p))
            use = std::min(use, useOf(flat.stances()[index]));
        const auto pieces = static_cast<double>(flat.supply(p));
        const double worth = pieces * static_cast<double>(flat.stances()[flat.stancesOf(p).front()].shape.worth);
        if (use > 0)
            lots.push_back({worth, pieces * use});
        else
            total += worth;
    }
    std::ranges::sort(lots, std::greater{}, [](const Lot &lot) { return lot.worth / lot.use; });
    for (const Lot &lot : lots) {
        total += lot.worth * std::clamp(capacity / lot.use, 0.0, 1.0);
        capacity -= lot.use;
    }
    return worthWithin(total);
}

} // namespace

Worth worthBound(const FlatProblem &flat)
{
    const Sheet &sheet = flat.sheet();
    const Points points = rasterPointsOf(sheet);
    const Scales scales{Scale(points[along], sheet.size[along], mostPoints),
                        Scale(points[across], sheet.size[across], mostPoints)};
    const Corner whole{scales[along].last(), scales[across].last()};
    const double usableArea = areaOf({scales[along][whole[along]], scales[across][whole[across]]});
    Worth bound = fractionalBound(flat, usableArea, [](const Stance &stance) { return areaOf(stance.shape.size); });
    if (scales[along].isComplete() && scales[across].isComplete()
        && (scales[along].size() + scales[across].size()) * sheet.shapes.size() <= mostStripSteps)
        bound = std::min(bound, StripBound(sheet, scales).of(whole));

    const Problem &problem = flat.problem();
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        if (const std::optional<Amount> limit = problem.limit(flat.compartment(), m)) {
            const auto useOf = [&](const Stance &stance) { return problem.use(stance.package, m).toDouble(); };
            bound = std::min(bound, fractionalBound(flat, limit->toDouble(), useOf));
        }
    }
    return bound;
}

} // namespace loadwright::planar
