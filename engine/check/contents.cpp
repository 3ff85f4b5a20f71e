#include "engine/model/separation.h"
#include "engine/model/text.h"
#include "engine/rules/core/inspection.h"

#include <map>

namespace loadwright {
namespace {

void checkCapacities(const Inspection &inspection)
{
    const Problem &problem = inspection.problem;
    const CompartmentIndex compartment = inspection.load.compartment;
    for (MeasureIndex m = 0; m < problem.measureCount(); ++m) {
        const Amount used = inspection.figures.used[m];
        const std::optional<Amount> limit = problem.statedLimit(compartment, m);
        if (!limit || used <= *limit)
            continue;
        const std::string text =
            "holds " + formatAmount(problem, m, used) + ", over its limit of " + formatAmount(problem, m, *limit);
        if (problem.limit(compartment, m))
            inspection.violate(Rule::Capacity, {}, text);
        else
            inspection.warn({}, text + ", which is switched off");
    }
}

void checkAccess(const Inspection &inspection)
{
    const Load &load = inspection.load;
    std::map<PackageIndex, std::vector<ItemIndex>> barred;
    for (ItemIndex item = 0; item < load.items.size(); ++item) {
        if (!inspection.problem.allows(load.items[item].package, load.compartment))
            barred[load.items[item].package].push_back(item);
    }
    for (const auto &[package, items] : barred)
        inspection.violate(Rule::Access, items,
                           inspection.problem.package(package).id + " may not travel in this compartment");
}

void checkSeparation(const Inspection &inspection)
{
    const Separation &separation = inspection.problem.separation();
    if (!separation.isActive())
        return;
    std::map<Separation::Class, ItemIndex> present;
    for (ItemIndex item = 0; item < inspection.load.items.size(); ++item)
        present.try_emplace(separation.classOf(inspection.load.items[item].package), item);

    std::multimap<Separation::Label, ItemIndex> bearers;
    for (const auto &[kind, item] : present) {
        for (const Separation::Label label : separation.bears(kind))
            bearers.emplace(label, item);
    }
    for (const auto &[kind, item] : present) {
        for (const Separation::Label label : separation.avoids(kind)) {
            auto other = bearers.lower_bound(label);
            if (other != bearers.end() && other->second == item)
                ++other;
            if (other != bearers.end() && other->first == label) {
                inspection.violate(Rule::Separation, {item, other->second},
                                   inspection.package(item).id + " must travel apart from "
                                       + inspection.package(other->second).id);
            }
        }
    }
}

} // namespace

void checkContents(const Inspection &inspection)
{
    const Problem &problem = inspection.problem;
    LoadFigures &figures = inspection.figures;
    figures.used.resize(problem.measureCount());
    for (ItemIndex index = 0; index < inspection.load.items.size(); ++index) {
        const Item &item = inspection.load.items[index];
        if (item.quantity < 1 || (problem.hasPositions() && item.quantity != 1)) {
            inspection.violate(Rule::Quantity, {index},
                               inspection.describe(index) + " has a quantity of " + std::to_string(item.quantity)
                                   + (problem.hasPositions() ? ", but a position holds one piece" : ""));
        }
        figures.pieces += item.quantity;
        figures.value += problem.value(item.package) * item.quantity;
        for (MeasureIndex m = 0; m < figures.used.size(); ++m)
            figures.used[m] += problem.use(item.package, m) * item.quantity;
    }
    checkCapacities(inspection);
    checkAccess(inspection);
    checkSeparation(inspection);
}

} // namespace loadwright
