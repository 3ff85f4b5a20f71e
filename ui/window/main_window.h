#pragma once

#include "ui/document/planner.h"

#include <QMainWindow>

class QStackedWidget;

namespace loadwright::ui {

class ActivityBar;
class Exporter;
class Importer;
class PlanButton;
class PlanSettings;
class ProjectFiles;
class WelcomePage;
class Workspace;

/// Assembles the document, its views and its commands. main_window_menus.cpp holds the menus and the toolbar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Planner::Solver solver = solve);
    ~MainWindow() override;

    [[nodiscard]] Document *document() const { return m_document; }
    /// Whether a file is being read or written, the tables validated, or a plan made.
    [[nodiscard]] bool isBusy() const;

    /// Opens a project, or imports tables of whichever kind they are.
    void openFiles(const QStringList &paths);
    void openTables(const QString &packages, const QString &compartments);
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    struct Actions {
        QAction *open, *save, *import, *paste, *typeRows;
        QAction *exports, *exportPlan, *exportPackages, *exportCompartments, *exportSheet, *print;
        QAction *undo, *redo, *find;
        QAction *plan, *cancel, *rules, *parameters, *pinAll, *unpinAll;
    };

    QAction *fileCommand(QMenu *menu, const char *name, const QString &text, const QList<QKeySequence> &keys,
                         const std::function<void()> &run);
    void createFileMenu();
    void createExportMenu(QMenu *file);
    void createEditMenu();
    void createPlanMenu();
    void createViewMenu();
    void createHelpMenu();
    void createToolBar();
    void connectParts();

    void openExample(const QString &folder);
    void pasteTable(std::optional<TableKind> kind);
    void commitEdits();
    void plan();
    void cancel();
    void refresh();
    void refreshActivity();

    Document *m_document;
    Planner *m_planner;
    Importer *m_importer;
    Exporter *m_exporter;
    ProjectFiles *m_files;
    QStackedWidget *m_pages;
    Workspace *m_workspace;
    PlanSettings *m_settings;
    PlanButton *m_planButton;
    QTimer *m_progressTimer;
    WelcomePage *m_welcome = nullptr;
    ActivityBar *m_activity = nullptr;
    Actions m_actions{};
    bool m_mayClose = false; ///< the planner has answered the question about unsaved work
};

} // namespace loadwright::ui
