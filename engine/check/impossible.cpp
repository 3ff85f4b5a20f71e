#include "engine/check/impossible.h"

#include "engine/model/text.h"

#include <algorithm>

namespace loadwright {
namespace {

constexpr PerAxis<const char *> tooLargeAlong{"too long", "too wide", "too tall"};

std::string excessIn(const Problem &problem, MeasureIndex m)
{
    if (m == weightMeasure)
        return "too heavy";
    return m == volumeMeasure ? "too large by volume" : "too large by " + std::string(problem.measureName(m));
}

/// What is wrong with the shape, in the stance that comes nearest to going in.
std::optional<std::string> shapeFault(const Problem &problem, PackageIndex p, CompartmentIndex c)
{
    const Extent room = problem.room(c);
    const std::span<const Extent> sizes = problem.orientations(p);
    const auto any = [&](auto holds) { return std::any_of(sizes.begin(), sizes.end(), holds); };
    const auto isInside = [&](const Extent &size) { return size.x <= room.x && size.y <= room.y && size.z <= room.z; };
    if (sizes.empty() || any([&](const Extent &size) { return problem.admits(size, c); }))
        return std::nullopt;
    if (any(isInside)) {
        const Length doorHeight = problem.compartment(c).doorHeight.value_or(room.z);
        return any([&](const Extent &size) { return isInside(size) && size.z <= doorHeight; })
                   ? "too wide for the door"
                   : "too tall for the door";
    }
    if (!any([&](const Extent &size) { return size.z <= room.z; }))
        return tooLargeAlong.z;
    return any([&](const Extent &size) { return size.z <= room.z && size.y <= room.y; }) ? tooLargeAlong.x
                                                                                         : tooLargeAlong.y;
}

/// The most that a compartment open to the package has along the axis, and its least side that passes that.
std::string sizeFigures(const Problem &problem, PackageIndex p, Axis axis)
{
    Length most;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        if (problem.compartment(c).count > 0 && problem.allows(p, c))
            most = std::max(most, problem.room(c)[axis]);
    }
    std::optional<Length> least;
    for (const Extent &size : problem.orientations(p)) {
        if (size[axis] > most)
            least = std::min(least.value_or(size[axis]), size[axis]);
    }
    return least ? " (" + least->toString() + " mm; the most is " + most.toString() + " mm)" : "";
}

} // namespace

std::optional<std::string> whyImpossible(const Problem &problem, PackageIndex package)
{
    std::vector<std::string> causes;
    std::optional<MeasureIndex> measure;
    Amount largest;
    bool anyBarred = false;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        if (problem.fits(package, c))
            return std::nullopt;
        if (problem.compartment(c).count == 0 || !problem.allows(package, c)) {
            anyBarred = anyBarred || problem.compartment(c).count > 0;
            continue;
        }
        std::optional<std::string> cause = shapeFault(problem, package, c);
        for (MeasureIndex m = 0; !cause && m < problem.measureCount(); ++m) {
            if (const std::optional<Amount> limit = problem.limit(c, m); limit && problem.use(package, m) > *limit) {
                cause = excessIn(problem, m);
                measure = m;
                largest = std::max(largest, *limit);
            }
        }
        if (std::find(causes.begin(), causes.end(), *cause) == causes.end())
            causes.push_back(*cause);
    }
    if (causes.empty())
        return anyBarred ? "no compartment allowed by its only_in and not_in" : "no compartment is available";

    std::string text = causes.front();
    for (std::size_t at = 1; at < causes.size(); ++at)
        text += " or " + causes[at];
    text += text.ends_with("door") ? " of any compartment" : " for any compartment";
    if (anyBarred)
        text += " that it may use";
    if (causes.size() == 1 && measure) {
        text += " (" + formatAmount(problem, *measure, problem.use(package, *measure)) + "; the most is "
                + formatAmount(problem, *measure, largest) + ")";
    }
    for (const Axis axis : allAxes) {
        if (causes.size() == 1 && causes.front() == tooLargeAlong[axis])
            text += sizeFigures(problem, package, axis);
    }
    return text;
}

} // namespace loadwright
