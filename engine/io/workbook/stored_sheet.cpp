#include "engine/io/workbook/stored_sheet.h"

#include "engine/io/workbook/number_format.h"
#include "engine/platform/child_process.h"

#include <QDataStream>
#include <QIODevice>

#include <array>
#include <charconv>

namespace loadwright::io {
namespace {

/// It starts with the cause of a refusal, or an empty text.
std::string serialised(const std::string &refusal, const LibraryReading &reading)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << QByteArray::fromStdString(refusal) << QByteArray::fromStdString(reading.records);
    for (const StoredSheet &sheet : reading.sheets) {
        out << QByteArray::fromStdString(sheet.name) << static_cast<quint64>(sheet.cells.size());
        for (const auto &[place, cell] : sheet.cells)
            out << place << QByteArray::fromStdString(cell.text) << cell.isNumber;
    }
    return bytes.toStdString();
}

LibraryReading deserialised(const std::string &bytes)
{
    QDataStream in(QByteArray::fromRawData(bytes.data(), std::ssize(bytes)));
    const auto nextText = [&in] {
        QByteArray text;
        in >> text;
        return text.toStdString();
    };
    if (const std::string refusal = nextText(); !refusal.empty())
        throw Unreadable{0, refusal};
    LibraryReading reading{.records = nextText()};
    while (!in.atEnd()) {
        StoredSheet &sheet = reading.sheets.emplace_back(StoredSheet{.name = nextText()});
        quint64 count = 0;
        for (in >> count; count > 0 && !in.atEnd(); --count) {
            CellPlace place;
            in >> place;
            StoredCell cell{.text = nextText()};
            in >> cell.isNumber;
            sheet.cells.emplace_hint(sheet.cells.end(), place, std::move(cell));
        }
    }
    return reading;
}

class StoredWorkbook : public Workbook {
public:
    explicit StoredWorkbook(std::vector<StoredSheet> sheets)
        : m_sheets(std::move(sheets))
    {
        for (const StoredSheet &sheet : m_sheets)
            addSheet(sheet.name, sheet.isHidden);
    }

    [[nodiscard]] CellGrid sample(std::size_t sheet) const override { return gridOf(m_sheets[sheet], sampleRows); }

    [[nodiscard]] CellGrid read(std::size_t sheet, std::vector<Remark> &warnings, Pace /*pace*/) const override
    {
        std::ranges::copy(m_sheets[sheet].warnings, std::back_inserter(warnings));
        return gridOf(m_sheets[sheet], std::string::npos);
    }

private:
    static CellGrid gridOf(const StoredSheet &sheet, std::size_t mostRows)
    {
        CellGrid grid;
        for (auto at = sheet.cells.begin(); at != sheet.cells.end() && grid.rowCount() < mostRows;) {
            const std::size_t line = at->first.first;
            for (std::size_t width = 0; at != sheet.cells.end() && at->first.first == line; ++at) {
                const std::size_t column = at->first.second;
                const StoredCell &cell = at->second;
                grid.skipCells(column - width);
                grid.addCell(cell.isNumber ? NumberFormat{}.shown(cell.text) : cell.text, cell.isNumber);
                if (!cell.fault.empty())
                    grid.addBroken({line, column, cell.fault});
                width = column + 1;
            }
            grid.endRow(line);
        }
        for (const MergedArea &area : sheet.merges)
            grid.addMerge(area);
        return grid;
    }

    std::vector<StoredSheet> m_sheets;
};

} // namespace

StoredCell StoredCell::ofNumber(double number)
{
    std::array<char, 32> digits{};
    return {{digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr}, true};
}

LibraryReading readWithLibrary(const std::function<LibraryReading()> &read, const Pace &pace)
{
    const auto work = [&read] {
        try {
            return serialised({}, read());
        } catch (const Unreadable &unreadable) {
            return serialised(unreadable.cause, {});
        }
    };
    const std::optional<std::string> bytes = runInChildProcess(work, [&pace] { pace.report(0); });
    if (!bytes)
        throw Unreadable{0, "the workbook is damaged, or too large for its format's reader; save it as .xlsx or CSV"};
    return deserialised(*bytes);
}

void warnOfHiddenRow(StoredSheet &sheet, std::uint32_t line)
{
    const auto cell = sheet.cells.lower_bound({line, 0});
    const bool hasWarned = !sheet.warnings.empty() && sheet.warnings.back().text == hiddenRowsWarning;
    if (!hasWarned && cell != sheet.cells.end() && cell->first.first == line)
        sheet.warnings.push_back({.line = line, .text = hiddenRowsWarning});
}

std::unique_ptr<Workbook> workbookOf(std::vector<StoredSheet> sheets)
{
    return std::make_unique<StoredWorkbook>(std::move(sheets));
}

} // namespace loadwright::io
