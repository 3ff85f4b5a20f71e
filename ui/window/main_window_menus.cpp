#include "ui/window/main_window.h"

#include "ui/document/pins.h"
#include "ui/import/exporter.h"
#include "ui/import/importer.h"
#include "ui/placement/placement_view.h"
#include "ui/placement/printing.h"
#include "ui/tables/table_panel.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain.h"
#include "ui/window/appearance.h"
#include "ui/window/examples.h"
#include "ui/window/help.h"
#include "ui/window/plan_button.h"
#include "ui/window/plan_settings.h"
#include "ui/window/project_files.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QSettings>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>

namespace loadwright::ui {
namespace {

using Keys = QList<QKeySequence>;

/// Not every desktop binds every standard key, so the usual one is given as well.
Keys standard(QKeySequence::StandardKey key, const QKeySequence &usual)
{
    Keys keys = QKeySequence::keyBindings(key);
    keys.removeAll(usual);
    return Keys{usual} + keys;
}

QAction *command(QMenu *menu, const char *name, const QString &text, const Keys &keys, const std::function<void()> &run)
{
    QAction *action = menu->addAction(text);
    action->setObjectName(QLatin1String(name));
    action->setShortcuts(keys);
    QObject::connect(action, &QAction::triggered, menu, run);
    return action;
}

/// A submenu of which one entry is ticked. The choice is remembered, and applied at once.
void addPreference(QMenu *menu, const QString &key, const QStringList &titles, int usual,
                   const std::function<void(int)> &apply)
{
    const int kept = QSettings().value(key, usual).toInt();
    const int current = kept >= 0 && kept < titles.size() ? kept : usual;
    auto *group = new QActionGroup(menu);
    for (int choice = 0; choice < titles.size(); ++choice) {
        QAction *action = group->addAction(menu->addAction(titles[choice], menu, [=] {
            QSettings().setValue(key, choice);
            apply(choice);
        }));
        action->setCheckable(true);
        action->setChecked(choice == current);
    }
    apply(current);
}

} // namespace

/// What is being typed into a cell is part of what the command saves, prints or asks about.
QAction *MainWindow::fileCommand(QMenu *menu, const char *name, const QString &text, const QList<QKeySequence> &keys,
                                 const std::function<void()> &run)
{
    return command(menu, name, text, keys, [this, run] {
        commitEdits();
        run();
    });
}

void MainWindow::createFileMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    connect(menu, &QMenu::aboutToShow, this, &MainWindow::commitEdits);
    fileCommand(menu, "new", tr("&New"), {QKeySequence::New}, [this] { m_files->startNew(); });
    m_actions.open =
        fileCommand(menu, "open", tr("&Open Project…"), {QKeySequence::Open}, [this] { m_files->browse(); });
    QMenu *recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName(QStringLiteral("recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : ProjectFiles::recentPaths())
            recent->addAction(plainMenuText(path), this, [this, path] { m_files->open(path); });
        if (recent->isEmpty())
            recent->addAction(tr("No projects yet"))->setEnabled(false);
    });
    QMenu *samples = menu->addMenu(tr("Open Exa&mple"));
    for (const Example &example : examples())
        samples->addAction(plainMenuText(example.title), this,
                           [this, folder = example.folder] { openExample(folder); });
    m_actions.save = fileCommand(menu, "save", tr("&Save"), {QKeySequence::Save}, [this] { m_files->save(); });
    fileCommand(menu, "saveAs", tr("Save &As…"), standard(QKeySequence::SaveAs, tr("Ctrl+Shift+S")),
                [this] { m_files->saveAs(); });
    menu->addSeparator();
    m_actions.import = fileCommand(menu, "import", tr("&Import…"), {tr("Ctrl+I")}, [this] { m_importer->browse(); });
    createExportMenu(menu);
    m_actions.print = fileCommand(menu, "print", tr("&Print Loading Sheet…"), {QKeySequence::Print},
                                  [this] { printLoadingSheet(*m_document, this, m_files->name()); });
    m_actions.print->setIconText(tr("Print"));
    menu->addSeparator();
    fileCommand(menu, "quit", tr("&Quit"), standard(QKeySequence::Quit, tr("Ctrl+Q")), [this] { close(); });
    m_actions.open->setIcon(iconOf(Glyph::Open));
    m_actions.save->setIcon(iconOf(Glyph::Save));
    m_actions.import->setIcon(iconOf(Glyph::Import));
    m_actions.print->setIcon(iconOf(Glyph::Print));
}

void MainWindow::createExportMenu(QMenu *file)
{
    QMenu *menu = file->addMenu(iconOf(Glyph::Export), tr("&Export"));
    m_actions.exports = menu->menuAction();
    m_actions.exportPlan =
        fileCommand(menu, "exportPlan", tr("&Plan as CSV…"), {tr("Ctrl+E")}, [this] { m_exporter->exportPlan(); });
    m_actions.exportSheet =
        fileCommand(menu, "exportSheet", tr("&Loading Sheet as PDF…"), {tr("Ctrl+Shift+E")}, [this] {
            askWhereToSave(
                this, tr("Export Loading Sheet"), tr("PDF files (*.pdf)"), tr("loading-sheet.pdf"),
                [this](const QString &path) { exportLoadingSheet(*m_document, path, this, m_files->name()); });
        });
    menu->addSeparator();
    m_actions.exportPackages = fileCommand(menu, "exportPackages", tr("P&ackages as CSV…"), {},
                                           [this] { m_exporter->exportTable(TableKind::Packages); });
    m_actions.exportCompartments = fileCommand(menu, "exportCompartments", tr("&Vehicles as CSV…"), {},
                                               [this] { m_exporter->exportTable(TableKind::Compartments); });
}

void MainWindow::createEditMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Edit"));
    m_actions.undo = m_document->undoStack()->createUndoAction(this, tr("&Undo"));
    m_actions.undo->setObjectName(QStringLiteral("undo"));
    m_actions.undo->setShortcuts(QKeySequence::Undo);
    m_actions.undo->setIcon(iconOf(Glyph::Undo));
    m_actions.redo = m_document->undoStack()->createRedoAction(this, tr("&Redo"));
    m_actions.redo->setShortcuts(standard(QKeySequence::Redo, tr("Ctrl+Shift+Z")));
    m_actions.redo->setIcon(iconOf(Glyph::Redo));
    menu->addActions({m_actions.undo, m_actions.redo});
    menu->addSeparator();
    m_actions.paste =
        command(menu, "pasteTable", tr("Paste a &Table"), {tr("Ctrl+Shift+V")}, [this] { pasteTable({}); });
    m_actions.find = command(menu, "find", tr("&Find in Table"), {QKeySequence::Find},
                             [this] { m_workspace->activePanel()->startSearch(); });
    for (const TableKind kind : {TableKind::Packages, TableKind::Compartments}) {
        TablePanel *panel = m_workspace->panel(kind);
        menu->addSeparator();
        const auto addRow = [panel] { panel->addRow(); };
        if (kind == TableKind::Packages)
            m_actions.typeRows = command(menu, "addPackage", tr("&Add Package Row"), {}, addRow);
        else
            command(menu, "addCompartment", tr("Add Vehicle Ro&w"), {}, addRow);
        menu->addMenu(panel->presetMenu());
        menu->addMenu(panel->columnMenu());
    }
    m_actions.typeRows->setIconText(tr("Type It In"));
    m_actions.typeRows->setIcon(iconOf(Glyph::Plus));
    m_actions.paste->setIcon(iconOf(Glyph::Columns));
}

void MainWindow::createPlanMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Plan"));
    m_actions.plan = command(menu, "plan", tr("&Plan"), {Qt::Key_F5, tr("Ctrl+Return")}, [this] { plan(); });
    m_actions.plan->setIcon(iconOf(Glyph::Play));
    m_actions.cancel = command(menu, "cancel", tr("&Cancel"), {Qt::Key_Escape}, [this] { cancel(); });
    m_actions.cancel->setIcon(iconOf(Glyph::Stop));
    menu->addSeparator();
    m_actions.rules = command(menu, "rules", tr("&Rules…"), {}, [this] { m_settings->editRules(); });
    m_actions.parameters =
        command(menu, "parameters", tr("&Method Parameters…"), {}, [this] { m_settings->editParameters(); });
    menu->addSeparator();
    m_actions.pinAll = command(menu, "pinAll", tr("Pin &Everything on Board"), {}, [this] {
        m_document->setSolution(withEverythingPinned(*m_document->solution(), true), tr("Pin Everything"));
    });
    m_actions.unpinAll = command(menu, "unpinAll", tr("&Unpin Everything"), {}, [this] {
        m_document->setSolution(withEverythingPinned(*m_document->solution(), false), tr("Unpin Everything"));
    });
}

void MainWindow::createViewMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    QTabWidget *views = m_workspace->views();
    for (int tab = 0; tab < views->count(); ++tab) {
        command(menu, "", views->tabText(tab), {tr("Ctrl+%1").arg(tab + 1)}, [views, tab] {
            views->setCurrentIndex(tab);
            views->setFocus();
            if (auto *placement = qobject_cast<PlacementView *>(views->currentWidget()))
                placement->focusDrawing();
        });
    }
    command(menu, "", tr("Pac&kages"), {tr("Ctrl+4")}, [this] { m_workspace->panel(TableKind::Packages)->setFocus(); });
    command(menu, "", tr("&Vehicles"), {tr("Ctrl+5")},
            [this] { m_workspace->panel(TableKind::Compartments)->setFocus(); });
    menu->addSeparator();
    addPreference(menu->addMenu(tr("&Units")), "view/units", {tr("&Metric"), tr("&Imperial")},
                  int(DisplayUnits::Metric),
                  [this](int choice) { m_document->setUnits(static_cast<DisplayUnits>(choice)); });
    addPreference(menu->addMenu(tr("&Appearance")), "view/appearance",
                  {tr("As the De&sktop"), tr("&Light"), tr("&Dark")}, int(Appearance::Desktop),
                  [](int choice) { applyAppearance(static_cast<Appearance>(choice)); });
}

void MainWindow::createHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Help"));
    command(menu, "guide", tr("&Quick Guide"), {QKeySequence::HelpContents}, [this] { showQuickGuide(this); });
    command(menu, "about", tr("&About Loadwright"), {}, [this] { showAbout(this); });
}

void MainWindow::createToolBar()
{
    QToolBar *bar = addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize(QSize(18, 18));
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto buttonOf = [bar](QAction *action) { return static_cast<QToolButton *>(bar->widgetForAction(action)); };
    bar->addActions({m_actions.import, m_actions.save, m_actions.undo, m_actions.redo});
    for (QAction *action : {m_actions.undo, m_actions.redo}) {
        buttonOf(action)->setToolButtonStyle(Qt::ToolButtonIconOnly);
        // A step's name may hold that of a preset or a measure.
        connect(action, &QAction::changed, action, [action] { action->setToolTip(plainToolTip(action->iconText())); });
    }
    bar->addSeparator();
    bar->addWidget(m_settings);

    connect(m_planButton, &QPushButton::clicked, this,
            [this] { m_document->isSolving() ? m_planner->cancel() : plan(); });
    bar->addWidget(m_planButton);
    bar->addSeparator();
    bar->addActions({m_actions.exports, m_actions.print});
    buttonOf(m_actions.exports)->setPopupMode(QToolButton::InstantPopup);
}

} // namespace loadwright::ui
