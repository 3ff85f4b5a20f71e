#pragma once

#include "engine/io/export/csv_writer.h"
#include "ui/document/worker.h"

namespace loadwright::ui {

class Document;

/// Asks for the format and the file, and writes the plan or a table as CSV in the background.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Document *document, QWidget *window);

    void exportPlan();
    void exportTable(TableKind kind);
    /// A file that is not written yet is left as it was.
    void cancel() { m_cancel.request_stop(); }
    [[nodiscard]] bool isBusy() const { return m_worker.isBusy(); }

signals:
    void busyChanged();

private:
    using Render = std::function<std::string(const io::ExportOptions &)>;

    void ask(const QString &title, const QString &notice, const QString &fileName, const Render &render);
    void write(const QString &path, const io::ExportOptions &options, const Render &render);

    const Document *m_document;
    QWidget *m_window;
    std::stop_source m_cancel; ///< apart from the worker's own, so that closing the window lets an export finish
    Worker m_worker;
};

} // namespace loadwright::ui
