#include "ui/import/importer.h"

#include "ui/document/document.h"
#include "ui/document/pins.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/numbers.h"

namespace loadwright::ui {
namespace {

auto readerOf(std::vector<Importer::File> files)
{
    return [files = std::move(files)](const io::ImportControl &control) {
        std::vector<Reading> readings;
        for (const Importer::File &file : files) {
            for (Reading &reading : readTables(io::readFile(file.path.toStdString()), file.kind, control))
                readings.push_back(std::move(reading));
        }
        return readings;
    };
}

TablePtr tableOf(const Reading &reading) { return {reading.result, &reading.result->table}; }

} // namespace

Importer::Importer(Document *document, QWidget *window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
{
    connect(&m_worker, &Worker::busyChanged, this, &Importer::busyChanged);
    connect(document, &Document::aboutToReset, this, &Importer::cancel);
}

void Importer::browse()
{
    askForFiles(m_window, tr("Import Packages or Vehicles"),
                tr("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods);;All files (*)"), FileCount::Several,
                [this](const QStringList &paths) {
                    std::vector<File> files;
                    for (const QString &path : paths)
                        files.push_back({path});
                    start(readerOf(std::move(files)), std::bind_front(&Importer::preview, this));
                });
}

void Importer::importFiles(const std::vector<File> &files)
{
    for (const File &file : files)
        rememberFolderOf(file.path);
    start(readerOf(files), std::bind_front(&Importer::previewIfNeeded, this));
}

void Importer::importText(const QString &text, std::optional<TableKind> kind)
{
    start([source = io::Source{tr("Pasted cells").toStdString(), text.toStdString()},
           kind](const io::ImportControl &control) { return readTables(source, kind, control); },
          std::bind_front(&Importer::previewIfNeeded, this));
}

void Importer::openExample(const QString &folder)
{
    const auto read = [folder](const io::ImportControl &control) {
        std::vector<Reading> readings;
        for (const TableKind kind : {TableKind::Packages, TableKind::Compartments}) {
            const std::string path =
                ":/examples/" + folder.toStdString() + '/' + std::string(io::nameOf(kind)) + ".csv";
            readings.push_back(
                {.result = std::make_shared<io::Import>(io::importTable(io::readFile(path), {.kind = kind}, control))});
        }
        return readings;
    };
    start(read, [this](const std::vector<Reading> &readings) {
        m_document->reset({tableOf(readings[0]), tableOf(readings[1])});
    });
}

void Importer::start(Read read, const std::function<void(const std::vector<Reading> &)> &done)
{
    m_worker.run(
        [this, read = std::move(read)](const std::stop_token &stop) {
            return read({stop, [this](double share) { emit progressed(qRound(share * 100)); }});
        },
        done, [this](const QString &message) { showError(m_window, tr("Nothing was imported."), message); });
}

void Importer::previewIfNeeded(const std::vector<Reading> &readings)
{
    const auto isPlain = [this](const Reading &reading) {
        return reading.needsNoLook() && m_document->table(reading.result->table.kind).rowCount() == 0;
    };
    if (std::ranges::all_of(readings, isPlain))
        apply(readings, OpenRows::Replace);
    else
        preview(readings);
}

void Importer::preview(const std::vector<Reading> &readings)
{
    auto *dialog = new ImportDialog(readings, m_document, m_window);
    openDialog(dialog, [this, dialog] { apply(dialog->readings(), dialog->openRows()); });
}

void Importer::apply(const std::vector<Reading> &readings, OpenRows openRows)
{
    Contents contents = m_document->contents();
    if (openRows == OpenRows::Replace) {
        for (const Reading &reading : readings)
            contents.table(reading.result->table.kind) = Contents().table(reading.result->table.kind);
        if (contents.solution && !hasPins(contents.solution->plan))
            contents.solution.reset();
    }
    QStringList summary;
    for (const Reading &reading : readings) {
        const io::Table &read = reading.result->table;
        TablePtr &table = contents.table(read.kind);
        table = table->rowCount() == 0 ? tableOf(reading)
                                       : std::make_shared<io::Table>(patched(*table, patchAppending(*table, read)));
        if (reading.adjusted)
            rememberMapping(reading);
        summary << countText(static_cast<Count>(read.rowCount()), tr("Imported %1 row"), tr("Imported %1 rows"));
        if (reading.remembered && !reading.adjusted)
            summary << tr("The columns were read as in the last file with this header");
        for (const io::Remark &note : reading.result->notes)
            summary << textOf(note);
    }
    m_document->setContents(std::move(contents), tr("Import"));
    showNotice(m_window, summary.join(QStringLiteral(" · ")));
}

} // namespace loadwright::ui
