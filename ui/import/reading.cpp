#include "ui/import/reading.h"

#include "ui/tables/column_titles.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QSettings>

namespace loadwright::ui {
namespace {

/// A remembered header is looked for this far down, as it may be one that import does not recognise.
constexpr std::size_t mostTitleRows = 30;

constexpr std::array rememberedAnswers{std::pair{"totals", &io::ImportOptions::skipTotals},
                                       std::pair{"notes", &io::ImportOptions::applyNotes}};

QString keyOf(const std::vector<std::string> &header)
{
    QStringList cells;
    for (const std::string &cell : header)
        cells << QString::fromStdString(cell).simplified().toLower();
    while (!cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    const QByteArray digest = QCryptographicHash::hash(cells.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return QStringLiteral("mappings/") + QString::fromLatin1(digest.toHex());
}

QString symbolOrBlank(std::optional<io::Unit> unit) { return unit ? unitText(*unit) : QString(); }

std::optional<io::Unit> unitOf(const QString &text) { return io::unitNamed(text.toStdString()); }

struct Remembered {
    io::ImportOptions options;
    QStringList targets; ///< what each column was read as, chosen or concluded
};

std::optional<Remembered> recall(const io::Import &first, io::ImportOptions options)
{
    const QSettings settings;
    for (std::size_t row = 0; row < std::min(first.preview.size(), mostTitleRows); ++row) {
        const QVariantMap kept = settings.value(keyOf(first.preview[row].cells)).toMap();
        const TableKind kind = kept["packages"].toBool() ? TableKind::Packages : TableKind::Compartments;
        if (kept.isEmpty() || options.kind.value_or(kind) != kind)
            continue;
        options.kind = kind;
        options.headerLine = first.preview[row].line;
        options.lengthUnit = unitOf(kept["length"].toString());
        options.weightUnit = unitOf(kept["weight"].toString());
        options.volumeUnit = unitOf(kept["volume"].toString());
        const QStringList targets = kept["targets"].toStringList();
        const QStringList units = kept["units"].toStringList();
        const QVariantList concluded = kept["concluded"].toList();
        for (qsizetype column = 0; column < targets.size(); ++column) {
            if (!concluded.value(column).toBool())
                options.mapping[column] = {targets[column].toStdString(), unitOf(units.value(column))};
        }
        for (const auto &[key, answer] : rememberedAnswers) {
            if (kept.contains(key))
                options.*answer = kept[key].toBool();
        }
        return Remembered{options, targets};
    }
    return std::nullopt;
}

Reading readTable(const std::shared_ptr<const io::Source> &source, const io::ImportOptions &options,
                  const io::ImportControl &control)
{
    auto first = std::make_shared<io::Import>(io::importTable(*source, options, control));
    const std::optional<Remembered> kept = recall(*first, options);
    if (!kept)
        return {source, options, first};
    first.reset();
    const auto result = std::make_shared<io::Import>(io::importTable(*source, kept->options, control));
    bool isAsBefore = true;
    for (qsizetype column = 0; column < std::ssize(result->columns); ++column)
        isAsBefore = isAsBefore
                     && (kept->options.mapping.contains(column)
                         || kept->targets.value(column).toStdString() == result->columns[column].mapping.target);
    return {source, kept->options, result, isAsBefore};
}

} // namespace

std::vector<Reading> readTables(io::Source source, std::optional<TableKind> kind, const io::ImportControl &control)
{
    const auto shared = std::make_shared<const io::Source>(std::move(source));
    const std::optional<io::SheetPair> sheets = io::findSheetPair(*shared);
    if (!sheets)
        return {readTable(shared, {.kind = kind}, control)};
    std::vector<Reading> readings;
    if (kind != TableKind::Compartments)
        readings.push_back(readTable(shared, {.kind = TableKind::Packages, .sheet = sheets->packages}, control));
    if (kind != TableKind::Packages)
        readings.push_back(
            readTable(shared, {.kind = TableKind::Compartments, .sheet = sheets->compartments}, control));
    return readings;
}

QString textOf(const io::Remark &remark)
{
    const QString text = QString::fromStdString(remark.text);
    if (remark.line == 0)
        return text.left(1).toUpper() + text.mid(1);
    return QCoreApplication::translate("Import", "Line %1: %2").arg(QString::number(remark.line), text);
}

void rememberMapping(const Reading &reading)
{
    const io::Import &result = *reading.result;
    const auto header = std::ranges::find(result.preview, result.headerLine, &io::PreviewRow::line);
    if (header == result.preview.end())
        return;
    QStringList targets;
    QStringList units;
    QVariantList concluded; // what import found out may be otherwise in the next file
    for (std::size_t column = 0; column < result.columns.size(); ++column) {
        const auto chosen = reading.options.mapping.find(column);
        const bool isChosen = chosen != reading.options.mapping.end();
        targets << QString::fromStdString(isChosen ? chosen->second.target : result.columns[column].mapping.target);
        units << (isChosen ? symbolOrBlank(chosen->second.unit) : QString());
        concluded << !isChosen;
    }
    QVariantMap kept{{"packages", result.table.kind == TableKind::Packages},
                     {"length", symbolOrBlank(reading.options.lengthUnit)},
                     {"weight", symbolOrBlank(reading.options.weightUnit)},
                     {"volume", symbolOrBlank(reading.options.volumeUnit)},
                     {"targets", targets},
                     {"units", units},
                     {"concluded", concluded}};
    for (const auto &[key, answer] : rememberedAnswers) {
        if (const std::optional<bool> given = reading.options.*answer)
            kept[key] = *given;
    }
    QSettings().setValue(keyOf(header->cells), kept);
}

} // namespace loadwright::ui
