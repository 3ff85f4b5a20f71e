#include "ui/placement/edit_actions.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/words.h"
#include "ui/placement/plan_editor.h"
#include "ui/widgets/plain.h"

#include <QMenu>
#include <QShortcut>

namespace loadwright::ui {
namespace {

/// A menu holds no more entries than this.
constexpr std::size_t mostEntries = 60;

QString entryText(const QMenu &menu, const QString &text)
{
    return plainMenuText(menu.fontMetrics().elidedText(text, Qt::ElideRight, 320));
}

QIcon swatchOf(PackageIndex package)
{
    QPixmap swatch(12, 12);
    swatch.fill(packageColour(package));
    return swatch;
}

} // namespace

EditActions::EditActions(PlacementState *state, PlanEditor *editor, QWidget *scope)
    : QObject(scope)
    , m_state(state)
    , m_editor(editor)
    , m_scope(scope)
    , m_menu(new QMenu(scope))
{
    m_turn = addAction(tr("Turn"), Qt::Key_R, tr("Give the selected piece a quarter turn"));
    m_tip = addAction(tr("Tip Over"), Qt::Key_T, tr("Stand the selected piece on another face"));
    m_drop = addAction(tr("Drop"), Qt::Key_D, tr("Drop the selected piece onto what is below it"));
    m_menu->addSeparator();
    m_moveMenu = addSubmenu(tr("Move To"), Qt::Key_M, &EditActions::listCompartments);
    m_unload = addAction(tr("Unload"), Qt::Key_Delete, tr("Leave the selected piece behind"));
    m_loadMenu = addSubmenu(tr("Load a Piece Left Behind"), Qt::Key_L, &EditActions::listLeftBehind);
    m_menu->addSeparator();
    m_pinPiece = addAction(tr("Pin Piece"), Qt::Key_P, tr("Keep the selected piece in place when planning again"));
    m_pinPiece->setIconText(tr("Pin"));
    m_pinPiece->setCheckable(true);
    m_pinCompartment =
        addAction(tr("Pin Vehicle"), Qt::SHIFT | Qt::Key_P, tr("Keep this vehicle as it is when planning again"));
    m_pinCompartment->setCheckable(true);
    m_menu->addSeparator();
    m_tidy = addAction(tr("Tidy"), Qt::Key_Y, tr("Build this load again wall by wall, around the pinned pieces"));
    m_balance =
        addAction(tr("Balance Load"), Qt::Key_B, tr("Slide or mirror the load toward its envelope and axle limits"));

    connect(m_turn, &QAction::triggered, editor, &PlanEditor::turn);
    connect(m_tip, &QAction::triggered, editor, &PlanEditor::tip);
    connect(m_drop, &QAction::triggered, editor, &PlanEditor::drop);
    connect(m_unload, &QAction::triggered, editor, &PlanEditor::unload);
    connect(m_pinPiece, &QAction::triggered, editor, &PlanEditor::pinPiece);
    connect(m_pinCompartment, &QAction::triggered, editor, &PlanEditor::pinCompartment);
    connect(m_tidy, &QAction::triggered, editor, &PlanEditor::tidy);
    connect(m_balance, &QAction::triggered, editor, &PlanEditor::balance);
}

void EditActions::refresh()
{
    const std::optional<edit::ItemRef> selected = m_state->selected();
    const Load *load = m_state->load() ? &m_state->solution()->plan.loads[*m_state->load()] : nullptr;
    for (QAction *action : {m_turn, m_tip, m_drop, m_unload, m_moveMenu->menuAction()})
        action->setEnabled(m_editor->piece().has_value());
    m_pinPiece->setEnabled(m_editor->canPin() && selected);
    m_pinCompartment->setEnabled(m_editor->canPin());
    m_tidy->setEnabled(m_editor->canEdit() && load);
    m_balance->setEnabled(m_editor->canEdit() && load);
    m_loadMenu->menuAction()->setEnabled(m_editor->canEdit());
    m_pinPiece->setChecked(load && selected && load->items[selected->item].pinned);
    m_pinCompartment->setChecked(load && load->pinned);
}

QAction *EditActions::addAction(const QString &text, const QKeySequence &key, const QString &tip)
{
    QAction *action = m_menu->addAction(text);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setShortcutVisibleInContextMenu(true);
    action->setToolTip(tr("%1 (%2)").arg(tip, key.toString(QKeySequence::NativeText)));
    m_scope->addAction(action);
    return action;
}

QMenu *EditActions::addSubmenu(const QString &title, Qt::Key key, void (EditActions::*fill)())
{
    QMenu *menu = m_menu->addMenu(title + u'\t' + QKeySequence(key).toString(QKeySequence::NativeText));
    connect(menu, &QMenu::aboutToShow, this, fill);
    const auto open = [this, menu] {
        if (menu->menuAction()->isEnabled())
            menu->popup(m_scope->mapToGlobal(m_scope->rect().center()));
    };
    new QShortcut(key, m_scope, this, open, Qt::WidgetWithChildrenShortcut);
    return menu;
}

void EditActions::listCompartments()
{
    m_moveMenu->clear();
    const SolutionPtr solution = m_state->solution();
    if (!solution || !m_state->load())
        return;
    const auto add = [&](edit::CompartmentInstance instance, const QString &note) {
        m_moveMenu->addAction(entryText(*m_moveMenu, compartmentTitle(solution->problem, instance)) + u'\t' + note,
                              this, [this, instance, solution] {
                                  if (m_state->solution() == solution)
                                      m_editor->moveTo(instance);
                              });
    };
    // In a large fleet, those nearest in the list to the one on show.
    const std::vector<Load> &loads = solution->plan.loads;
    const std::size_t end = std::min(loads.size(), std::max(*m_state->load() + mostEntries / 2, mostEntries));
    for (std::size_t index = end - std::min(end, mostEntries); index < end; ++index) {
        if (index != m_state->load())
            add(edit::instanceOf(loads[index]), Words::pieces(solution->report.loads[index].pieces));
    }
    const std::vector<edit::CompartmentInstance> spare = edit::spareCompartments(solution->problem, solution->plan);
    for (std::size_t index = 0; index < std::min(spare.size(), mostEntries); ++index)
        add(spare[index], tr("empty"));
    if (m_moveMenu->isEmpty())
        m_moveMenu->addAction(tr("There is no other vehicle"))->setEnabled(false);
}

void EditActions::listLeftBehind()
{
    m_loadMenu->clear();
    const SolutionPtr solution = m_state->solution();
    if (!solution)
        return;
    const Problem &problem = solution->problem;
    const std::vector<Count> loaded = loadedCounts(problem, solution->plan);
    const std::optional<PackageIndex> chosen = m_state->options().package;
    std::size_t entries = 0;
    for (PackageIndex package = 0; package < loaded.size(); ++package) {
        const Count offered = problem.quantity(package);
        if (offered <= loaded[package] || (++entries > mostEntries && package != chosen))
            continue;
        const QString note =
            offered == unlimited ? tr("unlimited") : tr("%1 left").arg(Words::number(offered - loaded[package]));
        QAction *action = m_loadMenu->addAction(
            swatchOf(package), entryText(*m_loadMenu, Words::fullName(problem.package(package))) + u'\t' + note, this,
            [this, package] { m_editor->load(package); });
        if (package == chosen)
            m_loadMenu->setDefaultAction(action);
    }
    if (entries > mostEntries)
        m_loadMenu->addAction(tr("For another, first select it in the packages table"))->setEnabled(false);
    if (entries == 0)
        m_loadMenu->addAction(tr("Nothing is left behind"))->setEnabled(false);
}

} // namespace loadwright::ui
