#include "ui/import/exporter.h"

#include "engine/io/export/export.h"
#include "engine/io/files.h"
#include "ui/document/document.h"
#include "ui/import/export_dialog.h"
#include "ui/tables/column_titles.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/messages.h"

namespace loadwright::ui {

Exporter::Exporter(const Document *document, QWidget *window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
{
    connect(&m_worker, &Worker::busyChanged, this, &Exporter::busyChanged);
}

void Exporter::exportPlan()
{
    const SolutionPtr solution = m_document->solution();
    if (!solution)
        return;
    QStringList notices;
    if (solution->status == Status::Invalid)
        notices << tr("This plan breaks a rule, and the file will say so.");
    if (m_document->isStale())
        notices << tr("This plan was made before the last changes to the tables or rules.");
    ask(tr("Export Plan"), notices.join(u' '), tr("plan.csv"),
        [solution](const io::ExportOptions &options) { return io::planToCsv(*solution, options); });
}

void Exporter::exportTable(TableKind kind)
{
    ask(tr("Export %1").arg(tableTitle(kind)), {}, tableTitle(kind).toLower() + QStringLiteral(".csv"),
        [table = m_document->contents().table(kind)](const io::ExportOptions &options) {
            return io::tableToCsv(*table, options);
        });
}

void Exporter::ask(const QString &title, const QString &notice, const QString &fileName, const Render &render)
{
    auto *dialog = new ExportDialog(title, notice, cellStyleFor(m_document->units()).units, m_window);
    openDialog(dialog, [=, this] {
        askWhereToSave(
            m_window, title, tr("CSV files (*.csv)"), fileName,
            [this, render, options = dialog->options()](const QString &path) { write(path, options, render); });
    });
}

void Exporter::write(const QString &path, const io::ExportOptions &options, const Render &render)
{
    m_cancel = {};
    m_worker.run(
        [path, options, render, cancel = m_cancel.get_token()](const std::stop_token &) {
            const std::string bytes = render(options);
            if (cancel.stop_requested())
                return tr("The export was cancelled.");
            io::writeFile(path.toStdString(), bytes);
            return tr("Exported %1").arg(path);
        },
        [this](const QString &summary) { showNotice(m_window, summary); },
        [this](const QString &message) { showError(m_window, tr("Nothing was exported."), message); });
}

} // namespace loadwright::ui
