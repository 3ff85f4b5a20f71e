#include "engine/io/parsing/id_index.h"
#include "engine/io/parsing/text.h"
#include "engine/io/project.h"

namespace loadwright::io {
namespace {

std::size_t rowOf(const IdIndex &index, const std::string &id, std::string_view what)
{
    const std::optional<std::size_t> row = index.find(id);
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
    const IdIndex packages = indexOf(to.packages());
    const IdIndex compartments = indexOf(to.compartments());
    for (Load &load : plan.loads) {
        load.compartment = rowOf(compartments, from.compartment(load.compartment).id, "compartment");
        for (Item &item : load.items) {
            item.package = rowOf(packages, from.package(item.package).id, "package");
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
