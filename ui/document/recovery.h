#pragma once

#include <QObject>

#include <memory>

class QLockFile;
class QTimer;

namespace loadwright::ui {

class Document;
class Worker;

/// Keeps a copy of unsaved work beside a lock file. A copy whose lock nobody holds was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Orphan {
        QString copy;    ///< a project file
        QString project; ///< the file that the work belongs to; empty when it was never saved
        std::shared_ptr<QLockFile> lock;
    };

    Recovery(Document *document, QObject *parent);
    /// Leaves the copy where it is, unless discard() came first.
    ~Recovery() override;

    void setProjectPath(const QString &path) { m_project = path; }
    /// Removes the copy, as when the planner closes the window.
    void discard();

    /// The newest copy that a crash has left. It is locked while the result lives.
    [[nodiscard]] static std::optional<Orphan> findOrphan();
    /// Takes the orphan's file as this document's own copy, so that the work is never without one.
    void adopt(const Orphan &orphan);
    static void remove(const QString &copy);

signals:
    void failed(const QString &message);

private:
    void schedule();
    void writeCopy();

    Document *m_document;
    QString m_copy;
    QString m_project;
    std::shared_ptr<QLockFile> m_lock; ///< null while there is no copy
    QTimer *m_timer;
    Worker *m_worker;
};

} // namespace loadwright::ui
