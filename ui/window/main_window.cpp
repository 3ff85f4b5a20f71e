#include "ui/window/main_window.h"

#include "engine/io/project/project.h"
#include "ui/compare/compare_view.h"
#include "ui/document/pins.h"
#include "ui/import/exporter.h"
#include "ui/import/importer.h"
#include "ui/tables/table_panel.h"
#include "ui/widgets/messages.h"
#include "ui/window/activity_bar.h"
#include "ui/window/plan_button.h"
#include "ui/window/plan_settings.h"
#include "ui/window/project_files.h"
#include "ui/window/welcome_page.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTimer>
#include <QUndoStack>

namespace loadwright::ui {
namespace {

constexpr auto geometryKey = "window/geometry";
constexpr std::chrono::milliseconds progressInterval(100);

QStringList localFilesIn(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Planner::Solver solver)
    : m_document(new Document(this))
    , m_planner(new Planner(m_document, this, std::move(solver)))
    , m_importer(new Importer(m_document, this))
    , m_exporter(new Exporter(m_document, this))
    , m_files(new ProjectFiles(m_document, this))
    , m_pages(new QStackedWidget(this))
    , m_workspace(new Workspace(m_document, m_pages))
    , m_settings(new PlanSettings(m_document, this))
    , m_planButton(new PlanButton(this))
    , m_progressTimer(new QTimer(this))
{
    createFileMenu();
    createEditMenu();
    createPlanMenu();
    createViewMenu();
    createHelpMenu();
    createToolBar();
    m_welcome = new WelcomePage({m_actions.import, m_actions.paste, m_actions.typeRows, m_actions.open}, m_pages);
    m_pages->addWidget(m_welcome);
    m_pages->addWidget(m_workspace);
    setCentralWidget(m_pages);
    m_activity = new ActivityBar(m_actions.cancel, this);
    statusBar()->addPermanentWidget(m_activity);
    setAcceptDrops(true);
    resize(1280, 720);
    restoreGeometry(QSettings().value(geometryKey).toByteArray());
    connectParts();
    refresh();
    m_welcome->setFocus();
}

MainWindow::~MainWindow()
{
    // Children are destroyed in order, and the views and jobs use the document to their end.
    m_document->undoStack()->disconnect();
    m_document->setParent(nullptr);
    m_document->setParent(this);
}

void MainWindow::connectParts()
{
    connect(m_planner, &Planner::failed, this, [this](const QString &message) {
        showError(this, tr("No plan was made. The project is as it was."), message);
    });

    for (const auto signal : {&Document::contentsChanged, &Document::problemChanged, &Document::solutionChanged})
        connect(m_document, signal, this, &MainWindow::refresh);
    connect(m_document->undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::refresh);
    connect(m_files, &ProjectFiles::pathChanged, this, &MainWindow::refresh);
    connect(m_workspace->compareView(), &CompareView::runningChanged, this, &MainWindow::refresh);
    connect(m_importer, &Importer::busyChanged, this, &MainWindow::refreshActivity);
    connect(m_exporter, &Exporter::busyChanged, this, &MainWindow::refreshActivity);
    connect(m_files, &ProjectFiles::busyChanged, this, &MainWindow::refreshActivity);
    connect(m_importer, &Importer::progressed, m_activity, &ActivityBar::setPercent);
    connect(m_progressTimer, &QTimer::timeout, this, &MainWindow::refreshActivity);

    m_welcome->addAction(QString(), QKeySequence::Paste, m_actions.paste, &QAction::trigger);
    connect(m_welcome, &WelcomePage::exampleChosen, this, &MainWindow::openExample);
    connect(m_welcome, &WelcomePage::projectChosen, m_files, &ProjectFiles::open);
    for (const TableKind kind : {TableKind::Packages, TableKind::Compartments})
        connect(m_workspace->panel(kind), &TablePanel::importOfClipboardWanted, this,
                [this, kind] { pasteTable(kind); });
}

bool MainWindow::isBusy() const
{
    return m_importer->isBusy() || m_exporter->isBusy() || m_files->isBusy() || m_document->isValidating()
           || m_document->isSolving();
}

void MainWindow::openFiles(const QStringList &paths)
{
    commitEdits();
    std::vector<Importer::File> tables;
    for (const QString &path : paths) {
        if (path.toLower().toStdString().ends_with(io::projectSuffix)) {
            m_files->open(path);
            return;
        }
        tables.push_back({path});
    }
    m_importer->importFiles(tables);
}

void MainWindow::openTables(const QString &packages, const QString &compartments)
{
    m_importer->importFiles({{packages, TableKind::Packages}, {compartments, TableKind::Compartments}});
}

void MainWindow::offerRecovery() { m_files->offerRecovery(); }

void MainWindow::openExample(const QString &folder)
{
    m_files->startNew([this, folder] { m_importer->openExample(folder); });
}

void MainWindow::pasteTable(std::optional<TableKind> kind)
{
    const QMimeData *data = QApplication::clipboard()->mimeData();
    if (data && !localFilesIn(*data).isEmpty())
        openFiles(localFilesIn(*data));
    else if (data && !data->text().trimmed().isEmpty())
        m_importer->importText(data->text(), kind);
    else
        showError(this, tr("There is nothing to paste."),
                  tr("Copy the cells in your spreadsheet first, with their header."));
}

void MainWindow::commitEdits()
{
    m_settings->commitEdit();
    m_workspace->activePanel()->commitEdit();
}

void MainWindow::plan()
{
    commitEdits();
    statusBar()->clearMessage();
    m_planner->start();
}

void MainWindow::cancel()
{
    m_planner->cancel();
    m_importer->cancel();
    m_exporter->cancel();
    m_workspace->compareView()->cancel();
}

void MainWindow::refresh()
{
    const Contents &contents = m_document->contents();
    const bool isEmpty = contents.packages->columns.empty() && contents.compartments->columns.empty();
    if (QWidget *page = isEmpty ? static_cast<QWidget *>(m_welcome) : m_workspace; page != m_pages->currentWidget()) {
        m_pages->setCurrentWidget(page);
        page->setFocus();
    }
    const QString name = m_files->path().isEmpty() ? tr("Untitled") : m_files->name();
    setWindowTitle(tr("%1[*] – Loadwright").arg(QString(name).replace("[*]", "[*][*]")));
    setWindowModified(!m_document->undoStack()->isClean());

    const bool solving = m_document->isSolving();
    const bool canPlan =
        (m_document->problem() || m_document->isValidating()) && !m_workspace->compareView()->isRunning();
    const SolutionPtr solution = m_document->solution();
    m_actions.plan->setEnabled(canPlan && !solving);
    m_planButton->setEnabled(canPlan || solving);
    m_planButton->setSolving(solving);
    m_settings->setEnabled(!solving);
    for (QAction *action : {m_actions.rules, m_actions.parameters})
        action->setEnabled(!solving);
    for (QAction *action : {m_actions.exportPlan, m_actions.exportSheet, m_actions.print})
        action->setEnabled(solution && !solving);
    m_actions.save->setEnabled(!isEmpty || !m_files->path().isEmpty());
    m_actions.find->setEnabled(!isEmpty);
    m_actions.exportPackages->setEnabled(contents.packages->rowCount() > 0);
    m_actions.exportCompartments->setEnabled(contents.compartments->rowCount() > 0);
    m_actions.pinAll->setEnabled(solution && !solving);
    m_actions.unpinAll->setEnabled(solution && !solving && hasPins(solution->plan));
    refreshActivity();
}

void MainWindow::refreshActivity()
{
    const bool solving = m_document->isSolving();
    const bool comparing = m_workspace->compareView()->isRunning();
    m_actions.cancel->setEnabled(solving || comparing || m_importer->isBusy() || m_exporter->isBusy());
    if (!solving && !comparing)
        m_progressTimer->stop();
    else if (!m_progressTimer->isActive())
        m_progressTimer->start(progressInterval);
    if (m_importer->isBusy()) {
        m_activity->setActivity(tr("Importing…"));
    } else if (solving) {
        m_activity->setActivity(tr("Planning…"));
        const Seconds limit = std::max(m_document->solveOptions().timeLimit, m_planner->elapsed() + Seconds(0.001));
        m_activity->setPercent(qRound(100 * m_planner->elapsed() / limit));
    } else if (comparing) {
        m_activity->setActivity(tr("Comparing…"));
        m_activity->setPercent(qRound(100 * m_workspace->compareView()->progress()));
    } else {
        m_activity->setActivity(m_exporter->isBusy() ? tr("Exporting…")
                                : m_files->isBusy()  ? tr("Working on the project file…")
                                                     : QString());
    }
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    commitEdits();
    if (!std::exchange(m_mayClose, false) && !m_document->undoStack()->isClean()) {
        event->ignore();
        m_files->confirmDiscard([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    m_planner->abandon();
    m_importer->cancel();
    m_workspace->compareView()->cancel();
    m_files->forgetUnsavedWork();
    m_workspace->saveLayout();
    QSettings().setValue(geometryKey, saveGeometry());
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!localFilesIn(*event->mimeData()).isEmpty()
        || (event->mimeData()->hasText() && !event->mimeData()->hasUrls())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent *event)
{
    const QStringList paths = localFilesIn(*event->mimeData());
    paths.isEmpty() ? m_importer->importText(event->mimeData()->text()) : openFiles(paths);
    event->setDropAction(Qt::CopyAction); // a move would have the sender delete the file
    event->accept();
}

} // namespace loadwright::ui
