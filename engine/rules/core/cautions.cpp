#include "engine/rules/core/cautions.h"

#include <algorithm>
#include <set>

namespace loadwright {
namespace {

template <class Record, class Test>
bool any(const std::vector<Record> &records, Test holds)
{
    return std::any_of(records.begin(), records.end(), holds);
}

void noteMeasure(const Problem &problem, MeasureIndex m, std::vector<std::string> &cautions)
{
    const std::string name(problem.measureName(m));
    bool stated = false;
    bool applied = false;
    for (CompartmentIndex c = 0; c < problem.compartments().size(); ++c) {
        stated = stated
                 || (m == volumeMeasure ? problem.compartment(c).maxVolume.has_value()
                                        : problem.statedLimit(c, m).has_value());
        applied = applied || problem.limit(c, m);
    }
    bool used = false;
    for (PackageIndex p = 0; p < problem.packages().size() && !used; ++p)
        used = !problem.use(p, m).isZero();

    const std::vector<std::string> &off = problem.data().settings.limitsOff;
    if (std::find(off.begin(), off.end(), name) != off.end())
        cautions.push_back("The " + name + " limit is switched off, so a plan may overload a compartment.");
    else if (stated && !used && m != volumeMeasure)
        cautions.push_back("No package gives its " + name + ", so the " + name + " limit is not checked.");
    else if (used && !applied && m > volumeMeasure)
        cautions.push_back("No compartment has max:" + name + ", so uses:" + name + " limits nothing.");
}

void noteUnknownSeparation(const Problem &problem, std::vector<std::string> &cautions)
{
    std::set<std::string_view> unknown;
    for (const Package &package : problem.packages())
        unknown.insert(package.apartFrom.begin(), package.apartFrom.end());
    if (unknown.empty())
        return;
    for (const Package &package : problem.packages()) {
        unknown.erase(package.id);
        unknown.erase(package.group);
    }
    for (const std::string_view name : unknown)
        cautions.push_back("apart_from names '" + std::string(name) + "', but no package has that group or id.");
}

void notePlacementRules(const Problem &problem, std::vector<std::string> &cautions)
{
    const auto &packages = problem.packages();
    const auto &compartments = problem.compartments();
    if (!problem.hasPositions()) {
        if (any(packages, [](const Package &p) { return p.size.x || p.maxLoad || p.maxPressure; })
            || any(compartments, [](const Compartment &c) {
                   return c.doorWidth || c.doorHeight || c.maxFront || c.maxRear || c.envelope != PerAxis<Envelope>();
               })) {
            cautions.emplace_back(
                "Without positions only capacities are checked: not shapes, doors, stacking, balance or axles.");
        }
        return;
    }
    for (const auto &[axis, name] : {std::pair(Axis::Y, "width"), std::pair(Axis::Z, "height")}) {
        const auto gives = [axis = axis](const auto &record) { return record.size[axis].has_value(); };
        const auto lacks = [&](const auto &record) { return !gives(record); };
        if ((any(packages, lacks) && any(compartments, gives)) || (any(packages, gives) && any(compartments, lacks)))
            cautions.push_back(std::string("Where a package or compartment has no ") + name + ", the " + name
                               + " is not checked.");
    }
}

/// An order that names its destinations is easily taken to be loaded in their order.
void noteMissingStops(const Problem &problem, std::vector<std::string> &cautions)
{
    const auto &packages = problem.packages();
    const auto differs = [&](const Package &p) { return p.destination != packages.front().destination; };
    if (problem.hasPositions() && any(packages, differs)
        && !any(packages, [](const Package &p) { return p.stop.has_value(); }))
        cautions.emplace_back(
            "The packages have several destinations but no stop numbers, so no unloading order is kept.");
}

} // namespace

std::vector<std::string> findCautions(const Problem &problem)
{
    std::vector<std::string> cautions;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m)
        noteMeasure(problem, m, cautions);
    noteUnknownSeparation(problem, cautions);
    notePlacementRules(problem, cautions);
    noteMissingStops(problem, cautions);
    return cautions;
}

} // namespace loadwright
