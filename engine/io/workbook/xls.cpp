// .xls workbooks, through FreeXL. That library leaves out formulas and merged cells, and reads an error as 1, all
// without a word; so those few records ([MS-XLS] 2.4) are looked up beside it.
#include "engine/io/workbook/number_format.h"
#include "engine/io/workbook/stored_sheet.h"

#include <QTemporaryFile>
#include <QtEndian>

#include <freexl.h>

#include <algorithm>

namespace loadwright::io {
namespace {

enum class RecordType : std::uint16_t {
    Formula = 0x0006,
    EndOfSheet = 0x000A,
    SheetEntry = 0x0085,
    MergeCells = 0x00E5,
    BoolOrError = 0x0205,
    FormulaText = 0x0207,
    Row = 0x0208,
    Format = 0x041E,
    StartOfSheet = 0x0809,
};

template <class Number>
Number numberIn(std::string_view record, std::size_t at)
{
    if (at + sizeof(Number) > record.size())
        refuseDamaged("a record is cut short");
    return qFromLittleEndian<Number>(record.data() + at);
}

std::uint32_t byteIn(std::string_view record, std::size_t at) { return numberIn<std::uint8_t>(record, at); }
std::uint32_t wordIn(std::string_view record, std::size_t at) { return numberIn<std::uint16_t>(record, at); }

/// A length in characters, and in BIFF8 a flag for two bytes to each.
std::string textIn(std::string_view record, std::size_t at, bool isBiff8)
{
    const std::size_t length = wordIn(record, at);
    const bool isWide = isBiff8 && (byteIn(record, at + 2) & 1) != 0;
    const std::size_t start = at + (isBiff8 ? 3 : 2);
    QString text;
    for (std::size_t next = start; std::cmp_less(text.size(), length) && next < record.size(); next += isWide ? 2 : 1)
        text += QChar(isWide ? wordIn(record, next) : byteIn(record, next));
    return text.toStdString();
}

StoredCell boolOrErrorCell(std::uint32_t code, bool isError)
{
    if (!isError)
        return {code == 0 ? "FALSE" : "TRUE"};
    const std::map<std::uint32_t, std::string> errors{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0F, "#VALUE!"},
                                                      {0x17, "#REF!"},  {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    const std::string error = errors.contains(code) ? errors.at(code) : "#N/A";
    return {error, false, errorCause(error)};
}

/// A result that is a text follows in a record of its own. For none, scripts store an empty one, or 0 and a request.
StoredCell formulaCell(std::string_view record)
{
    constexpr std::uint32_t calculateOnLoadFlag = 2;
    const auto number = numberIn<double>(record, 6);
    const bool isNumber = wordIn(record, 12) != 0xFFFF;
    if (isNumber && (number != 0 || (wordIn(record, 14) & calculateOnLoadFlag) == 0))
        return StoredCell::ofNumber(number);
    const std::uint32_t kind = byteIn(record, 6);
    if (kind == 1 || kind == 2)
        return boolOrErrorCell(byteIn(record, 8), kind == 2);
    return {"=FORMULA", false,
            "the formula has no stored result; open the workbook in a spreadsheet program and save it as .xlsx"};
}

/// Adds to FreeXL's sheets what it passes over.
class SkippedRecords {
public:
    explicit SkippedRecords(std::vector<StoredSheet> &sheets)
        : m_sheets(sheets)
    {}

    void readAll(std::string_view records)
    {
        // The workbook's own records come first, then each sheet's, within which a chart's may lie.
        for (std::size_t part = 0; part <= m_sheets.size(); ++part) {
            int depth = 0;
            do {
                const auto type = static_cast<RecordType>(wordIn(records, 0));
                const std::size_t size = wordIn(records, 2);
                const std::string_view record = records.substr(4, size);
                records.remove_prefix(4 + record.size());
                depth += type == RecordType::StartOfSheet ? 1 : type == RecordType::EndOfSheet ? -1 : 0;
                if (depth == 1 && part == 0)
                    readOfWorkbook(type, record);
                else if (depth == 1)
                    readOfSheet(type, record, m_sheets[part - 1]);
            } while (depth > 0);
        }
    }

private:
    void readOfWorkbook(RecordType type, std::string_view record)
    {
        if (type == RecordType::StartOfSheet)
            m_isBiff8 = wordIn(record, 0) == 0x0600;
        else if (type == RecordType::SheetEntry && m_entries < m_sheets.size())
            m_sheets[m_entries++].isHidden = (byteIn(record, 4) & 3) != 0;
        else if (type == RecordType::Format && m_isBiff8)
            heedFormat(textIn(record, 2, true));
    }

    /// FreeXL does not tell which cells have it.
    void heedFormat(const std::string &code)
    {
        const NumberFormat format = NumberFormat::fromCode(code);
        if (format.scale != 0)
            throw Unreadable{0, "the number format " + code
                                    + " shows other numbers than the cells hold, and cannot be read from .xls; save "
                                      "the workbook as .xlsx"};
        if (format.unit.empty() || std::exchange(m_hasWarnedOfUnit, true))
            return;
        for (StoredSheet &sheet : m_sheets)
            sheet.warnings.push_back(
                {.topic = Topic::Unit,
                 .text = "units in number formats, as in " + code
                         + ", are not read from .xls; check the units, or save the workbook as .xlsx"});
    }

    void readOfSheet(RecordType type, std::string_view record, StoredSheet &sheet)
    {
        constexpr std::uint32_t hiddenRowFlag = 0x20;
        const auto place = [&] { return CellPlace{wordIn(record, 0) + 1, wordIn(record, 2)}; };
        if (type == RecordType::Formula) {
            m_formula = place();
            sheet.cells[m_formula] = formulaCell(record);
        } else if (type == RecordType::FormulaText && sheet.cells.contains(m_formula)) {
            sheet.cells[m_formula] = {textIn(record, 0, m_isBiff8)};
        } else if (type == RecordType::BoolOrError) {
            sheet.cells[place()] = boolOrErrorCell(byteIn(record, 6), byteIn(record, 7) != 0);
        } else if (type == RecordType::Row && (byteIn(record, 12) & hiddenRowFlag) != 0) {
            warnOfHiddenRow(sheet, wordIn(record, 0) + 1);
        } else if (type == RecordType::MergeCells) {
            for (std::size_t at = 2; at + 8 <= record.size(); at += 8) {
                const MergedArea area{wordIn(record, at) + 1, wordIn(record, at + 2) + 1, wordIn(record, at + 4),
                                      wordIn(record, at + 6)};
                if (area.firstLine <= area.lastLine && area.firstColumn <= area.lastColumn)
                    sheet.merges.push_back(area);
            }
        }
    }

    std::vector<StoredSheet> &m_sheets;
    std::size_t m_entries = 0;
    CellPlace m_formula;
    bool m_isBiff8 = true;
    bool m_hasWarnedOfUnit = false;
};

void requireSuccess(int code)
{
    if (code != FREEXL_OK)
        refuseDamaged("its reader stopped with the code " + std::to_string(code) + "; save it as .xlsx or CSV");
}

unsigned infoOf(const void *book, unsigned short what)
{
    unsigned info = 0;
    requireSuccess(freexl_get_info(book, what, &info));
    return info;
}

/// From the record that starts a workbook, along the chain of the file's sectors.
std::string recordsOf(const void *book, std::string_view bytes)
{
    constexpr std::size_t smallestSector = 64;
    const std::size_t sectorSize = infoOf(book, FREEXL_CFBF_SECTOR_SIZE);
    std::size_t at = sectorSize;
    while (wordIn(bytes, at) != static_cast<std::uint32_t>(RecordType::StartOfSheet) || wordIn(bytes, at + 6) != 5)
        at += smallestSector;
    std::string records;
    for (unsigned next = 0; at < bytes.size() && records.size() < bytes.size(); at = (next + 1UL) * sectorSize) {
        records += bytes.substr(at, sectorSize - at % sectorSize);
        requireSuccess(freexl_get_FAT_entry(book, static_cast<unsigned>(at / sectorSize - 1), &next));
    }
    return records;
}

StoredSheet sheetOf(const void *book, unsigned short index, std::size_t &textBytes)
{
    const char *name = nullptr;
    unsigned rows = 0;
    unsigned short columns = 0;
    requireSuccess(freexl_get_worksheet_name(book, index, &name));
    requireSuccess(freexl_select_active_worksheet(book, index));
    requireSuccess(freexl_worksheet_dimensions(book, &rows, &columns));
    StoredSheet sheet{.name = name};
    for (unsigned row = 0; row < rows && columns > 0; ++row) {
        for (unsigned short column = 0; column < columns; ++column) {
            FreeXL_CellValue cell;
            requireSuccess(freexl_get_cell_value(book, row, column, &cell));
            if (cell.type == FREEXL_CELL_NULL)
                continue;
            StoredCell &stored = sheet.cells[{row + 1, column}];
            stored = cell.type == FREEXL_CELL_INT      ? StoredCell::ofNumber(cell.value.int_value)
                     : cell.type == FREEXL_CELL_DOUBLE ? StoredCell::ofNumber(cell.value.double_value)
                                                       : StoredCell{cell.value.text_value};
            if (textBytes += stored.text.size(); textBytes > maxFileBytes)
                refuseOversized();
        }
    }
    return sheet;
}

/// The child process ends with it, which frees the book.
LibraryReading readWithFreeXl(const std::string &path, std::string_view bytes)
{
    const void *book = nullptr;
    const int code = freexl_open(path.c_str(), &book);
    if (code != FREEXL_OK || !book || infoOf(book, FREEXL_BIFF_PASSWORD) == FREEXL_BIFF_OBFUSCATED) {
        throw Unreadable{0, "this Office file is damaged, has a password or a chart, or is no workbook; save the "
                            "table as .xlsx or CSV, with no password"};
    }
    LibraryReading reading{.records = recordsOf(book, bytes)};
    std::size_t textBytes = 0;
    for (unsigned sheet = 0; sheet < infoOf(book, FREEXL_BIFF_SHEET_COUNT); ++sheet)
        reading.sheets.push_back(sheetOf(book, static_cast<unsigned short>(sheet), textBytes));
    return reading;
}

} // namespace

std::unique_ptr<Workbook> openXls(std::string_view bytes, Pace pace)
{
    QTemporaryFile copy; // FreeXL reads only from a path
    if (!copy.open()
        || copy.write(QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()))) != std::ssize(bytes)
        || !copy.flush())
        throw WriteError("cannot write a temporary copy of the workbook: " + copy.errorString().toStdString());
    const std::string path = QFile::encodeName(copy.fileName()).toStdString();
    LibraryReading reading = readWithLibrary([&] { return readWithFreeXl(path, bytes); }, pace);
    SkippedRecords(reading.sheets).readAll(reading.records);
    return workbookOf(std::move(reading.sheets));
}

} // namespace loadwright::io
