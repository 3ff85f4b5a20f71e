#include "engine/model/plan.h"

#include <algorithm>
#include <tuple>

namespace loadwright {

std::vector<Count> loadedCounts(const Problem &problem, const Plan &plan)
{
    std::vector<Count> counts(problem.packages().size());
    for (const Load &load : plan.loads) {
        for (const Item &item : load.items)
            counts[item.package] += item.quantity;
    }
    return counts;
}

void numberUnits(Plan &plan)
{
    std::vector<Load> &loads = plan.loads;
    std::erase_if(loads, [](const Load &load) { return load.items.empty(); });

    std::vector<std::pair<CompartmentIndex, Count>> taken;
    CompartmentIndex types = 0;
    for (const Load &load : loads) {
        types = std::max(types, load.compartment + 1);
        if (load.unit != 0)
            taken.emplace_back(load.compartment, load.unit);
    }
    std::sort(taken.begin(), taken.end());
    std::vector<Count> last(types);
    for (Load &load : loads) {
        while (load.unit == 0) {
            const Count unit = ++last[load.compartment];
            if (!std::binary_search(taken.begin(), taken.end(), std::pair(load.compartment, unit)))
                load.unit = unit;
        }
    }

    const auto before = [](const Load &a, const Load &b) {
        return std::tie(a.compartment, a.unit) < std::tie(b.compartment, b.unit);
    };
    if (!std::is_sorted(loads.begin(), loads.end(), before))
        std::stable_sort(loads.begin(), loads.end(), before);
}

void mergeItems(Load &load)
{
    std::vector<Item> &items = load.items;
    const auto keyOf = [](const Item &item) { return std::tie(item.package, item.pinned); };
    std::sort(items.begin(), items.end(), [&](const Item &a, const Item &b) { return keyOf(a) < keyOf(b); });
    std::size_t kept = 0;
    for (const Item &item : items) {
        if (kept > 0 && keyOf(items[kept - 1]) == keyOf(item))
            items[kept - 1].quantity += item.quantity;
        else
            items[kept++] = item;
    }
    items.resize(kept);
}

Plan pinnedPart(const Plan &plan)
{
    Plan part;
    for (const Load &load : plan.loads) {
        Load kept{load.compartment, load.unit, {}, load.pinned};
        std::copy_if(load.items.begin(), load.items.end(), std::back_inserter(kept.items),
                     [&](const Item &item) { return load.pinned || item.pinned; });
        if (!kept.items.empty())
            part.loads.push_back(std::move(kept));
    }
    return part;
}

std::string titleOf(const Problem &problem, const Load &load)
{
    const Compartment &compartment = problem.compartment(load.compartment);
    const std::string &title = compartment.name.empty() ? compartment.id : compartment.name;
    return compartment.count == 1 && load.unit <= 1 ? title : title + " " + std::to_string(load.unit);
}

} // namespace loadwright
