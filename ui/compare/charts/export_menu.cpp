#include "ui/compare/charts/export_menu.h"

#include "engine/io/export/records_csv.h"
#include "engine/io/files.h"
#include "ui/compare/charts/chart_gallery.h"
#include "ui/compare/charts/figure_view.h"
#include "ui/document/worker.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/messages.h"

namespace loadwright::ui::charts {

ExportMenu::ExportMenu(const ChartGallery *gallery, std::function<RecordsJob()> snapshot, QWidget *parent)
    : QMenu(parent)
    , m_writer(new Worker(this))
{
    addAction(tr("&Table as CSV…"), this, [this, snapshot = std::move(snapshot)] {
        askWhereToSave(parentWidget(), tr("Export the Table"), tr("CSV files (*.csv)"), tr("runs.csv"),
                       [this, records = snapshot()](const QString &path) {
                           write(path, [records] { return io::recordsToCsv(records()); });
                       });
    });
    const auto addImage = [&](const QString &text, const QString &suffix, const QString &filter, ImageFormat format) {
        QAction *action = addAction(text, this, [=, this] {
            askWhereToSave(parentWidget(), tr("Export the Chart"), filter,
                           gallery->chosenName().toLower() + u'.' + suffix,
                           [this, format, figure = gallery->figure()](const QString &path) {
                               write(path, [image = imageOf(figure, format)] { return image.toStdString(); });
                           });
        });
        connect(this, &QMenu::aboutToShow, action, [=] { action->setEnabled(!gallery->figure().charts.empty()); });
    };
    addImage(tr("Chart as P&NG…"), QStringLiteral("png"), tr("PNG images (*.png)"), ImageFormat::Png);
    addImage(tr("Chart as P&DF…"), QStringLiteral("pdf"), tr("PDF documents (*.pdf)"), ImageFormat::Pdf);
}

void ExportMenu::write(const QString &path, std::function<std::string()> bytes)
{
    m_writer->run(
        [path, bytes = std::move(bytes)](const std::stop_token &) {
            io::writeFile(path.toStdString(), bytes());
            return path;
        },
        [this](const QString &written) { showNotice(this, tr("Exported %1").arg(written)); },
        [this](const QString &cause) { showError(parentWidget(), tr("Nothing was exported."), cause); });
}

} // namespace loadwright::ui::charts
