#include "ui/window/project_files.h"

#include "ui/document/storage.h"
#include "ui/document/worker.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/messages.h"

#include <QFileInfo>
#include <QPushButton>
#include <QSettings>
#include <QUndoStack>

namespace loadwright::ui {
namespace {

constexpr auto recentKey = "files/recent";
constexpr qsizetype mostRecentFiles = 8;

QString projectFilter() { return ProjectFiles::tr("Loadwright projects (*.loadwright)"); }

} // namespace

ProjectFiles::ProjectFiles(Document *document, QWidget *window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
    , m_worker(new Worker(this))
    , m_recovery(new Recovery(document, this))
{
    connect(document, &Document::contentsChanged, this, [this] { ++m_revision; });
    connect(document, &Document::aboutToReset, this, [this] { ++m_project; });
    connect(m_worker, &Worker::busyChanged, this, &ProjectFiles::busyChanged);
    connect(m_recovery, &Recovery::failed, this, [this](const QString &message) {
        showNotice(m_window, tr("No recovery copy could be kept: %1").arg(message));
    });
}

QString ProjectFiles::name() const { return QFileInfo(m_path).completeBaseName(); }

bool ProjectFiles::isBusy() const { return m_worker->isBusy(); }

QStringList ProjectFiles::recentPaths() { return QSettings().value(recentKey).toStringList(); }

void ProjectFiles::setPath(const QString &path)
{
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_recovery->setProjectPath(m_path);
    if (!m_path.isEmpty()) {
        rememberFolderOf(m_path);
        QStringList recent = QStringList{m_path} + recentPaths();
        recent.removeDuplicates();
        QSettings().setValue(recentKey, recent.mid(0, mostRecentFiles));
    }
    emit pathChanged();
}

void ProjectFiles::startNew(const Next &next)
{
    confirmDiscard([this, next] {
        m_document->reset({});
        setPath({});
        if (next)
            next();
    });
}

void ProjectFiles::browse()
{
    askForFiles(m_window, tr("Open Project"), projectFilter() + tr(";;All files (*)"), FileCount::One,
                [this](const QStringList &paths) { open(paths.first()); });
}

void ProjectFiles::open(const QString &path)
{
    confirmDiscard([this, path] { load(path, [this, path] { setPath(path); }); });
}

void ProjectFiles::load(const QString &file, const Next &next)
{
    const auto arrive = [this, next, revision = m_revision](const Contents &contents) {
        const auto replace = [this, next, contents] {
            m_document->reset(contents);
            next();
        };
        if (revision == m_revision)
            replace();
        else
            confirmDiscard(replace);
    };
    m_worker->run([file](const std::stop_token &) { return loadContents(file); }, arrive,
                  [this](const QString &message) { showError(m_window, tr("The project was not opened."), message); });
}

void ProjectFiles::save(const Next &next) { m_path.isEmpty() ? saveAs(next) : saveTo(m_path, next); }

void ProjectFiles::saveAs(const Next &next)
{
    const QString source = QFileInfo(QString::fromStdString(m_document->table(TableKind::Packages).source)).baseName();
    const QString suggestion = !m_path.isEmpty() ? m_path : (source.isEmpty() ? tr("load") : source) + ".loadwright";
    askWhereToSave(m_window, tr("Save Project"), projectFilter(), suggestion,
                   [this, next](const QString &path) { saveTo(path, next); });
}

void ProjectFiles::saveTo(const QString &path, const Next &next)
{
    const auto saved = [this, next, revision = m_revision, project = m_project](const QString &written) {
        showNotice(m_window, tr("Saved %1").arg(written));
        if (project != m_project)
            return;
        setPath(written);
        revision == m_revision ? m_document->undoStack()->setClean() : m_document->undoStack()->resetClean();
        if (next)
            confirmDiscard(next);
    };
    m_worker->run(
        [path, contents = m_document->contents()](const std::stop_token &) {
            saveContents(path, contents);
            return path;
        },
        saved, [this](const QString &message) { showError(m_window, tr("The project was not saved."), message); });
}

void ProjectFiles::confirmDiscard(const Next &next)
{
    if (m_document->undoStack()->isClean()) {
        next();
        return;
    }
    const QString text = m_path.isEmpty() ? tr("Save this project first?")
                                          : tr("Save the changes to %1 first?").arg(QFileInfo(m_path).fileName());
    QMessageBox *box = questionBox(m_window, text, QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    box->button(QMessageBox::Discard)->setText(tr("Do&n’t Save"));
    connect(box, &QDialog::finished, this, [this, next](int answer) {
        if (answer == QMessageBox::Save)
            save(next);
        else if (answer == QMessageBox::Discard)
            next();
    });
    box->open();
}

void ProjectFiles::offerRecovery()
{
    const std::optional<Recovery::Orphan> orphan = Recovery::findOrphan();
    if (!orphan)
        return;
    const QString name = orphan->project.isEmpty() ? tr("a new project") : QFileInfo(orphan->project).fileName();
    QMessageBox *box = questionBox(m_window, tr("Loadwright ended with unsaved work on %1. Recover it?").arg(name),
                                   QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel);
    box->button(QMessageBox::Yes)->setText(tr("&Recover"));
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    box->button(QMessageBox::Cancel)->setText(tr("Ask &Next Time"));
    box->setDefaultButton(QMessageBox::Yes);
    const auto recover = [this, orphan = *orphan] {
        load(orphan.copy, [this, orphan] {
            setPath(orphan.project);
            m_recovery->adopt(orphan);
            m_document->undoStack()->resetClean();
        });
    };
    connect(box, &QDialog::finished, this, [this, recover, copy = orphan->copy](int answer) {
        if (answer == QMessageBox::Yes)
            confirmDiscard(recover);
        else if (answer == QMessageBox::Discard)
            Recovery::remove(copy);
    });
    box->open();
}

} // namespace loadwright::ui
