#include "ui/load/lots.h"

#include "ui/look/plain.h"
#include "ui/plan/edited_solution.h"

#include <QCoreApplication>
#include <QMenu>

namespace loadwright::ui {
namespace {

/// A longer list is split into submenus of this length.
constexpr std::size_t berthsPerMenu = 25;

struct NamedBerth {
    edit::Berth berth;
    QString title;
};

std::vector<NamedBerth> berthsOf(const Solution &solution)
{
    std::vector<NamedBerth> berths;
    for (const Load &load : solution.plan.loads)
        berths.push_back({edit::berthOf(load), QString::fromStdString(titleOf(solution.problem, load))});
    for (const edit::Berth berth : edit::spareBerths(solution.problem, solution.plan)) {
        const auto title = QString::fromStdString(titleOf(solution.problem, {berth.compartment, berth.unit}));
        berths.push_back({berth, QCoreApplication::translate("Lots", "%1 (empty)").arg(title)});
    }
    return berths;
}

} // namespace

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
                         std::optional<edit::Berth> target)
{
    Plan plan = solution.plan;
    const edit::Berth source = edit::berthOf(plan.loads[load]);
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

SolutionPtr withLotPinned(const Solution &solution, std::size_t load, PackageIndex package, bool pinned)
{
    auto result = std::make_shared<Solution>(solution);
    for (Item &item : result->plan.loads[load].items) {
        if (item.package == package)
            item.pinned = pinned;
    }
    return result;
}

SolutionPtr withLoadPinned(const Solution &solution, std::size_t load, bool pinned)
{
    auto result = std::make_shared<Solution>(solution);
    result->plan.loads[load].pinned = pinned;
    return result;
}

SolutionPtr withEverythingPinned(const Solution &solution, bool pinned)
{
    auto result = std::make_shared<Solution>(solution);
    for (Load &load : result->plan.loads) {
        load.pinned = load.pinned && pinned;
        for (Item &item : load.items)
            item.pinned = pinned;
    }
    return result;
}

void offerBerths(QMenu *menu, Document *document, const std::function<void(edit::Berth)> &chosen)
{
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, document, chosen] {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu *>(Qt::FindDirectChildrenOnly));
        if (!document->isEditable())
            return;
        const std::vector<NamedBerth> berths = berthsOf(*document->solution());
        QMenu *page = menu;
        for (std::size_t index = 0; index < berths.size(); ++index) {
            const QString title = plainMenuText(berths[index].title);
            if (berths.size() > berthsPerMenu && index % berthsPerMenu == 0)
                page = menu->addMenu(QCoreApplication::translate("Lots", "From %1").arg(title));
            page->addAction(title, menu, [chosen, berth = berths[index].berth] { chosen(berth); });
        }
    });
    QObject::connect(document, &Document::solutionChanged, menu, &QMenu::hide);
}

} // namespace loadwright::ui
