#include "ui/document/recovery.h"

#include "engine/io/files.h"
#include "ui/document/storage.h"
#include "ui/document/worker.h"

#include <QDir>
#include <QLockFile>
#include <QStandardPaths>
#include <QTimer>
#include <QUndoStack>
#include <QUuid>

namespace loadwright::ui {
namespace {

/// At most this much work is lost in a crash, and the time that one copy takes.
constexpr std::chrono::seconds copyDelay(2);

QDir folder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
            + QStringLiteral("/loadwright/recovery")};
}

QString originOf(const QString &copy) { return copy + QStringLiteral(".origin"); }

std::shared_ptr<QLockFile> lockOf(const QString &copy)
{
    auto lock = std::make_shared<QLockFile>(copy + QStringLiteral(".lock"));
    lock->setStaleLockTime(0); // a lock is stale when its process is gone, never by age
    return lock->tryLock() ? lock : nullptr;
}

} // namespace

Recovery::Recovery(Document *document, QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_timer(new QTimer(this))
    , m_worker(new Worker(this))
{
    m_timer->setSingleShot(true);
    m_timer->setInterval(copyDelay);
    connect(m_timer, &QTimer::timeout, this, &Recovery::writeCopy);
    connect(document, &Document::contentsChanged, this, &Recovery::schedule);
    connect(document->undoStack(), &QUndoStack::cleanChanged, this,
            [this](bool clean) { clean ? discard() : schedule(); });
}

Recovery::~Recovery() = default;

void Recovery::schedule()
{
    if (!m_timer->isActive())
        m_timer->start();
}

void Recovery::writeCopy()
{
    if (m_document->undoStack()->isClean())
        return;
    if (m_worker->isBusy()) {
        schedule();
        return;
    }
    if (!m_lock) {
        folder().mkpath(QStringLiteral("."));
        m_copy = folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + QStringLiteral(".loadwright"));
        m_lock = lockOf(m_copy);
    }
    m_worker->run(
        [copy = m_copy, project = m_project, contents = m_document->contents()](const std::stop_token &) {
            saveContents(copy, contents);
            io::writeFile(originOf(copy).toStdString(), project.toStdString());
            return true;
        },
        [](bool) {}, [this](const QString &message) { emit failed(message); });
}

void Recovery::discard()
{
    m_timer->stop();
    if (!m_lock)
        return;
    // After any copy that is still being written; the lock is held until then.
    m_worker->run(
        [copy = m_copy, lock = std::exchange(m_lock, {})](const std::stop_token &) {
            remove(copy);
            return true;
        },
        [](bool) {}, [this](const QString &message) { emit failed(message); });
}

void Recovery::remove(const QString &copy)
{
    QFile::remove(copy);
    QFile::remove(originOf(copy));
}

std::optional<Recovery::Orphan> Recovery::findOrphan()
{
    for (const QFileInfo &file : folder().entryInfoList({QStringLiteral("*.loadwright")}, QDir::Files, QDir::Time)) {
        if (const std::shared_ptr<QLockFile> lock = lockOf(file.filePath())) {
            QFile origin(originOf(file.filePath()));
            const QString project = origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString();
            return Orphan{file.filePath(), project, lock};
        }
    }
    return std::nullopt;
}

void Recovery::adopt(const Orphan &orphan)
{
    discard();
    m_copy = orphan.copy;
    m_lock = orphan.lock;
}

} // namespace loadwright::ui
