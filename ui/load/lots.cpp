#include "ui/load/lots.h"

#include "ui/document/rechecking.h"

namespace loadwright::ui {

std::vector<Lot> lotsOf(const Load &load)
{
    std::vector<Lot> pieces;
    pieces.reserve(load.items.size());
    for (const Item &item : load.items)
        pieces.push_back({item.package, item.quantity, item.pinned ? item.quantity : 0});
    std::ranges::sort(pieces, {}, &Lot::package);
    std::vector<Lot> lots;
    for (const Lot &piece : pieces) {
        if (lots.empty() || lots.back().package != piece.package)
            lots.push_back({piece.package});
        lots.back().pieces += piece.pieces;
        lots.back().pinnedPieces += piece.pinnedPieces;
    }
    return lots;
}

SolutionPtr withLotMoved(const Solution &solution, std::size_t load, PackageIndex package, Count pieces,
                         std::optional<edit::CompartmentInstance> target)
{
    Plan plan = solution.plan;
    const edit::CompartmentInstance source = edit::instanceOf(plan.loads[load]);
    for (auto from = edit::loadIn(plan, source); from && pieces > 0; from = edit::loadIn(plan, source)) {
        const std::vector<Item> &items = plan.loads[*from].items;
        const auto item = std::ranges::find(items, package, &Item::package);
        if (item == items.end())
            break;
        const edit::ItemRef ref{*from, static_cast<std::size_t>(item - items.begin())};
        const Count taken = std::min(pieces, item->quantity);
        if (target)
            edit::moveItem(solution.problem, plan, ref, *target, taken);
        else
            edit::unloadItem(solution.problem, plan, ref, taken);
        pieces -= taken;
    }
    return editedSolution(solution, std::move(plan));
}

} // namespace loadwright::ui
