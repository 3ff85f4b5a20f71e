#include "engine/io/parsing/text.h"
#include "engine/io/project.h"
#include "engine/io/row_matcher.h"

namespace loadwright::io {
namespace {

std::size_t requireRow(const std::optional<std::size_t> &row, const std::string &id, std::string_view what)
{
    if (!row)
        throw Refusal("the saved plan has the " + std::string(what) + ' ' + inQuotes(id)
                      + ", which the tables no longer do");
    return *row;
}

} // namespace

Plan carriedOver(const Problem &to, const Problem &from, Plan plan)
{
    if (plan.loads.empty())
        return plan;
    if (to.hasPositions() && !from.hasPositions())
        throw Refusal("the saved plan has no positions, which the layout " + std::string(nameOf(to.layout()))
                      + " needs");
    const RowMatcher packages(from.packages(), to.packages());
    const RowMatcher compartments(from.compartments(), to.compartments());
    for (Load &load : plan.loads) {
        load.compartment =
            requireRow(compartments.find(load.compartment), from.compartment(load.compartment).id, "compartment");
        for (Item &item : load.items) {
            item.package = requireRow(packages.find(item.package), from.package(item.package).id, "package");
            if (!to.hasPositions())
                item = {.package = item.package, .quantity = item.quantity, .pinned = item.pinned};
        }
    }
    return plan;
}

Plan pinsFor(const Problem &problem, const Solution &earlier)
{
    return carriedOver(problem, earlier.problem, pinnedPart(earlier.plan));
}

} // namespace loadwright::io
