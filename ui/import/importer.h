#pragma once

#include "ui/document/worker.h"
#include "ui/import/import_dialog.h"

namespace loadwright::ui {

/// Brings files and pasted cells into the document, as one undo step. It reads in the background, and an import that
/// fails or is cancelled leaves the document untouched.
class Importer : public QObject {
    Q_OBJECT

public:
    struct File {
        QString path;
        std::optional<TableKind> kind{}; ///< empty: whichever its headers suggest
    };

    Importer(Document *document, QWidget *window);

    /// Asks for files, and shows their preview.
    void browse();
    /// Shows the preview only where there is something to ask or to tell, or a table has rows already.
    void importFiles(const std::vector<File> &files);
    void importText(const QString &text, std::optional<TableKind> kind = {});
    /// Replaces both tables, the settings and the plan by a built-in example.
    void openExample(const QString &folder);
    void cancel() { m_worker.abandon(); }
    [[nodiscard]] bool isBusy() const { return m_worker.isBusy(); }

signals:
    void busyChanged();
    void progressed(int percent);

private:
    using Read = std::function<std::vector<Reading>(const io::ImportControl &)>;

    void start(Read read, const std::function<void(const std::vector<Reading> &)> &done);
    void preview(const std::vector<Reading> &readings);
    void previewIfNeeded(const std::vector<Reading> &readings);
    void apply(const std::vector<Reading> &readings, OpenRows openRows);

    Document *m_document;
    QWidget *m_window;
    Worker m_worker; ///< a member, so that its job has ended before the signals that it emits are gone
};

} // namespace loadwright::ui
