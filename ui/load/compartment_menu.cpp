#include "ui/load/compartment_menu.h"

#include "ui/document/document.h"
#include "ui/drawing/words.h"
#include "ui/widgets/plain.h"

#include <QCoreApplication>
#include <QMenu>

namespace loadwright::ui {
namespace {

/// A longer list is split into submenus of this length.
constexpr std::size_t compartmentsPerMenu = 25;

struct NamedCompartment {
    edit::CompartmentInstance instance;
    QString title;
};

std::vector<NamedCompartment> instancesOf(const Solution &solution)
{
    std::vector<NamedCompartment> instances;
    for (const Load &load : solution.plan.loads)
        instances.push_back({edit::instanceOf(load), Words::line(titleOf(solution.problem, load))});
    for (const edit::CompartmentInstance instance : edit::spareCompartments(solution.problem, solution.plan)) {
        const auto title = Words::line(titleOf(solution.problem, {instance.compartment, instance.unit}));
        instances.push_back({instance, QCoreApplication::translate("Lots", "%1 (empty)").arg(title)});
    }
    return instances;
}

} // namespace

void offerCompartments(QMenu *menu, Document *document, const std::function<void(edit::CompartmentInstance)> &chosen)
{
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, document, chosen] {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu *>(Qt::FindDirectChildrenOnly));
        if (!document->isEditable())
            return;
        const std::vector<NamedCompartment> instances = instancesOf(*document->solution());
        QMenu *page = menu;
        for (std::size_t index = 0; index < instances.size(); ++index) {
            const QString title = plainMenuText(instances[index].title);
            if (instances.size() > compartmentsPerMenu && index % compartmentsPerMenu == 0)
                page = menu->addMenu(QCoreApplication::translate("Lots", "From %1").arg(title));
            page->addAction(title, menu, [chosen, instance = instances[index].instance] { chosen(instance); });
        }
    });
    QObject::connect(document, &Document::solutionChanged, menu, &QMenu::hide);
}

} // namespace loadwright::ui
