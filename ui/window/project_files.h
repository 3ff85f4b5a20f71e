#pragma once

#include "ui/document/recovery.h"

#include <QStringList>

#include <functional>

namespace loadwright::ui {

/// Opens and saves the document's project in the background, and sees to it that no work is lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    /// Called once the step before it has succeeded; never after a failure or Cancel.
    using Next = std::function<void()>;

    ProjectFiles(Document *document, QWidget *window);

    /// Empty for a project that was never saved.
    [[nodiscard]] const QString &path() const { return m_path; }
    /// The file's name without its suffix.
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isBusy() const;
    /// The newest first.
    [[nodiscard]] static QStringList recentPaths();

    /// Starts an empty project.
    void startNew(const Next &next = {});
    void browse();
    void open(const QString &path);
    void save(const Next &next = {});
    void saveAs(const Next &next = {});
    /// Offers to save unsaved work first.
    void confirmDiscard(const Next &next);
    /// Offers the work that a crash has left, if there is any.
    void offerRecovery();
    /// For a window that closes in good order.
    void forgetUnsavedWork() { m_recovery->discard(); }

signals:
    void pathChanged();
    void busyChanged();

private:
    void load(const QString &file, const Next &next);
    void saveTo(const QString &path, const Next &next);
    void setPath(const QString &path);

    Document *m_document;
    QWidget *m_window;
    Worker *m_worker;
    Recovery *m_recovery;
    QString m_path;
    std::uint64_t m_revision = 0; ///< counts the document's changes, to notice those made during a save
    std::uint64_t m_project = 0;  ///< counts the projects, so that a late save does not name the next one
};

} // namespace loadwright::ui
