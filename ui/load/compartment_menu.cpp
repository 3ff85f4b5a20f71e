#include "ui/load/compartment_menu.h"

#include "ui/document/document.h"
#include "ui/drawing/words.h"
#include "ui/look/plain.h"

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
        berths.push_back({edit::berthOf(load), Words::line(titleOf(solution.problem, load))});
    for (const edit::Berth berth : edit::spareBerths(solution.problem, solution.plan)) {
        const auto title = Words::line(titleOf(solution.problem, {berth.compartment, berth.unit}));
        berths.push_back({berth, QCoreApplication::translate("Lots", "%1 (empty)").arg(title)});
    }
    return berths;
}

} // namespace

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
