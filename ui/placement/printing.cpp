#include "ui/placement/printing.h"

#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/drawing/report.h"
#include "ui/drawing/words.h"
#include "ui/widgets/messages.h"

#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>

namespace loadwright::ui {
namespace {

ReportOptions optionsFor(const Document &document, const QString &title)
{
    return {.title = title,
            .units = document.units(),
            .stale = document.isStale(),
            .orderFile = document.contents().packages->source};
}

/// Runs the job under a progress dialog, which owns the worker and so outlives the job.
void runWithProgress(QWidget *parent, const QString &success, const QString &failure, const ReportOptions &options,
                     const std::function<bool(const ReportOptions &)> &job)
{
    auto *dialog = new QProgressDialog(Words::tr("Preparing the loading sheet…"), Words::tr("Cancel"), 0, 0, parent);
    dialog->setWindowTitle(Words::tr("Loading Sheet"));
    dialog->setAutoReset(false);
    dialog->setMinimumDuration(400);
    dialog->setValue(0);
    auto *worker = new Worker(dialog);
    QObject::connect(dialog, &QProgressDialog::canceled, worker, &Worker::stop);

    const auto showProgress = [worker, dialog](int done, int pages) {
        QMetaObject::invokeMethod(worker, [=] {
            if (dialog->wasCanceled())
                return;
            dialog->setMaximum(pages);
            dialog->setValue(done);
        });
    };
    worker->run(
        [options, job, showProgress](const std::stop_token &stop) {
            ReportOptions watched = options;
            watched.cancel = stop;
            watched.progress = showProgress;
            return job(watched);
        },
        [dialog, parent, success](bool finished) {
            dialog->deleteLater();
            if (finished)
                showNotice(parent, success);
        },
        [dialog, parent, failure](const QString &cause) {
            dialog->deleteLater();
            showError(parent, failure, cause);
        });
}

} // namespace

void printLoadingSheet(const Document &document, QWidget *parent, const QString &title)
{
    const SolutionPtr solution = document.solution();
    if (!solution)
        return;
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(title.isEmpty() ? Words::tr("Loading sheet") : title);
    setReportMargins(*printer);

    auto *dialog = new QPrintDialog(printer.get(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, [=, options = optionsFor(document, title)] {
        runWithProgress(
            parent, Words::tr("Printed the loading sheet"), Words::tr("The loading sheet could not be printed."),
            options,
            [solution, printer](const ReportOptions &watched) { return paintReport(*solution, *printer, watched); });
    });
    dialog->open();
}

void exportLoadingSheet(const Document &document, const QString &path, QWidget *parent, const QString &title)
{
    if (const SolutionPtr solution = document.solution()) {
        runWithProgress(parent, Words::tr("Saved %1").arg(path), Words::tr("The loading sheet could not be saved."),
                        optionsFor(document, title), [solution, path](const ReportOptions &watched) {
                            return writeReportPdf(*solution, path.toStdString(), watched);
                        });
    }
}

} // namespace loadwright::ui
