#include "engine/placement/fleet/relaxation.h"

#include "engine/model/space.h"
#include "engine/placement/fleet/shape_measures.h"

namespace loadwright::fleet {
namespace {

/// With more types than this, one measure of plain space serves them all.
constexpr std::size_t mostTypesMeasuredApart = 4;

/// Adds a measure that no compartment limits yet, and returns its place among the extra ones.
template <class UseOf>
std::size_t addMeasure(ProblemData &data, UseOf useOf)
{
    const std::size_t index = data.extraMeasures.size();
    data.extraMeasures.push_back("space|" + std::to_string(index)); // no column's name holds a bar
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        data.packages[p].uses.resize(index);
        data.packages[p].uses.push_back(useOf(p));
    }
    for (Compartment &compartment : data.compartments) {
        compartment.maxUses.resize(index);
        compartment.maxUses.emplace_back();
    }
    return index;
}

void addPlainSpace(const Problem &problem, ProblemData &data)
{
    const std::size_t index = addMeasure(data, [&](PackageIndex p) { return Amount::fromRaw(leastSpace(problem, p)); });
    for (CompartmentIndex c = 0; c < data.compartments.size(); ++c)
        data.compartments[c].maxUses[index] = Amount::fromRaw(spaceOf(problem.insideSize(c), problem.layout()));
}

} // namespace

std::optional<Problem> withoutPositions(const Problem &problem)
{
    ProblemData data = problem.data();
    data.settings.goal = problem.goal();
    data.settings.layout = Layout::None;
    for (PackageIndex p = 0; p < data.packages.size(); ++p) {
        Package &package = data.packages[p];
        package.value = problem.value(p);
        if (problem.quantity(p) == unlimited)
            package.quantity = problem.mostPieces(p);
        for (CompartmentIndex c = 0; c < data.compartments.size(); ++c) {
            if (!problem.fits(p, c))
                package.notIn.push_back(problem.compartment(c).id);
        }
    }

    if (data.compartments.size() > mostTypesMeasuredApart) {
        addPlainSpace(problem, data);
    } else {
        for (CompartmentIndex c = 0; c < data.compartments.size(); ++c) {
            for (const ShapeMeasure &uses : shapeMeasures(problem, c)) {
                const std::size_t index = addMeasure(data, [&](PackageIndex p) { return Amount::whole(uses[p]); });
                data.compartments[c].maxUses[index] = Amount::whole(shapeCapacity);
            }
        }
    }
    try {
        return Problem(std::move(data));
    } catch (const InvalidProblem &) {
        return std::nullopt;
    }
}

} // namespace loadwright::fleet
