#include "engine/check/impossible.h"

#include "engine/model/text.h"

#include <algorithm>

namespace loadwright {
namespace {

/// What keeps a piece out of an empty compartment: the door, a size, or else a capacity.
struct Misfit {
    std::optional<Axis> axis{};
    bool atDoor = false;
    MeasureIndex measure = weightMeasure;

    bool operator==(const Misfit &) const = default;
};

/// A size is judged in the stance that comes nearest to going in.
Misfit misfitIn(const Problem &problem, PackageIndex p, CompartmentIndex c)
{
    const CargoSpace &space = problem.space(c);
    const auto any = [&](auto holds) { return std::ranges::any_of(problem.orientations(p), holds); };
    if (problem.isTooLong(p, c))
        return {Axis::X};
    if (!problem.hasPositions() || any([&](const Extent &size) { return space.admits(size); })) {
        MeasureIndex m = 0;
        while (!problem.limit(c, m) || problem.use(p, m) <= *problem.limit(c, m))
            ++m;
        return {.measure = m};
    }
    if (any([&](const Extent &size) { return space.contains(size); })) {
        const Length doorHeight = space.doorHeight.value_or(space.size.z);
        const bool isLowEnough = any([&](const Extent &size) { return space.contains(size) && size.z <= doorHeight; });
        return {isLowEnough ? Axis::Y : Axis::Z, true};
    }
    if (!any([&](const Extent &size) { return size.z <= space.size.z; }))
        return {Axis::Z};
    return {any([&](const Extent &size) { return size.z <= space.size.z && size.y <= space.size.y; }) ? Axis::X
                                                                                                      : Axis::Y};
}

Message describeMisfit(const Problem &problem, const Misfit &misfit)
{
    if (misfit.atDoor)
        return misfit.axis == Axis::Y ? "too wide for the door" : "too tall for the door";
    if (misfit.axis)
        return PerAxis<const char *>{"too long", "too wide", "too tall"}[*misfit.axis];
    return misfit.measure == weightMeasure ? "too heavy"
                                           : Message("too large by %1", describeMeasure(problem, misfit.measure));
}

/// Adds what the piece needs, and the most that any of the compartments has.
Message withFigures(Message text, const Problem &problem, PackageIndex p, const Misfit &misfit,
                    const std::vector<CompartmentIndex> &open)
{
    constexpr const char *pattern = "%1 (%2; the most is %3)";
    if (!misfit.axis) {
        const MeasureIndex m = misfit.measure;
        const CompartmentIndex largest =
            std::ranges::max(open, {}, [&](CompartmentIndex c) { return problem.limit(c, m); });
        return {pattern, std::move(text), describeAmount(problem, m, problem.use(p, m)),
                describeAmount(problem, m, *problem.limit(largest, m))};
    }
    const auto sizeOf = [&](CompartmentIndex c) { return problem.space(c).size[*misfit.axis]; };
    const Length most = sizeOf(std::ranges::max(open, {}, sizeOf));
    std::optional<Length> least;
    for (const Extent &size : problem.orientations(p)) {
        if (const Length side = size[*misfit.axis]; side > most)
            least = std::min(least.value_or(side), side);
    }
    return least && !misfit.atDoor ? Message(pattern, std::move(text), *least, most) : text;
}

} // namespace

std::optional<Message> whyImpossible(const Problem &problem, PackageIndex package)
{
    std::vector<CompartmentIndex> open;
    std::vector<Misfit> misfits;
    std::vector<Message> causes;
    bool anyBarred = false;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        if (problem.fits(package, c))
            return std::nullopt;
        if (problem.vehicleOf(c).count == 0 || (!problem.allows(package, c) && !problem.isTooLong(package, c))) {
            anyBarred = anyBarred || problem.vehicleOf(c).count > 0;
            continue;
        }
        open.push_back(c);
        if (const Misfit misfit = misfitIn(problem, package, c); std::ranges::count(misfits, misfit) == 0)
            causes.push_back(describeMisfit(problem, misfits.emplace_back(misfit)));
    }
    if (open.empty())
        return anyBarred ? "no vehicle allowed by its only_in and not_in" : "no vehicle is available";

    const char *ofAny = anyBarred ? "%1 of any vehicle that it may use" : "%1 of any vehicle";
    const char *forAny = anyBarred ? "%1 for any vehicle that it may use" : "%1 for any vehicle";
    Message text(misfits.back().atDoor ? ofAny : forAny, chained(causes, "%1 or %2"));
    return misfits.size() == 1 ? withFigures(std::move(text), problem, package, misfits.front(), open) : text;
}

} // namespace loadwright
