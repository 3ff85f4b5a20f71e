// .ods workbooks, through Orcus. Without a word, that library drops repeated rows, amounts of money, results of
// formulas that are texts and all but a cell's last paragraph, and shifts the cells after a merged one. So it is given
// a plainer wording of the same cells, and the layout (ODF 1.2, 9.1) is noted beside it.
#include "engine/io/parsing/number.h"
#include "engine/io/parsing/text.h"
#include "engine/io/workbook/number_format.h"
#include "engine/io/workbook/stored_sheet.h"
#include "engine/io/workbook/xml_reader.h"
#include "engine/io/workbook/zip_archive.h"

#include <QDate>
#include <QRegularExpression>

#include <orcus/config.hpp>
#include <orcus/orcus_ods.hpp>

#include <clocale>
#include <set>

namespace loadwright::io {
namespace {

namespace orcusApi = orcus::spreadsheet::iface;
using orcus::spreadsheet::col_t;
using orcus::spreadsheet::row_t;

/// Takes Orcus's texts and cells. Orcus gives the sheets one after another, so it stands for each in turn.
class OrcusCells : public orcusApi::import_factory, orcusApi::import_sheet, orcusApi::import_shared_strings {
public:
    LibraryReading reading;

private:
    import_shared_strings *get_shared_strings() override { return this; }
    import_sheet *append_sheet(orcus::spreadsheet::sheet_t, std::string_view name) override
    {
        reading.sheets.push_back({.name = std::string(name)});
        return this;
    }
    import_sheet *get_sheet(std::string_view) override { return nullptr; }
    import_sheet *get_sheet(orcus::spreadsheet::sheet_t) override { return nullptr; }
    void finalize() override {}

    std::size_t append(std::string_view text) override
    {
        m_texts.emplace_back(text);
        return m_texts.size() - 1;
    }
    std::size_t add(std::string_view text) override { return append(text); }
    void append_segment(std::string_view text) override { m_segments += text; }
    std::size_t commit_segments() override { return append(std::exchange(m_segments, {})); }
    void set_segment_font(std::size_t) override {}
    void set_segment_bold(bool) override {}
    void set_segment_italic(bool) override {}
    void set_segment_font_name(std::string_view) override {}
    void set_segment_font_size(double) override {}
    void set_segment_font_color(std::uint8_t, std::uint8_t, std::uint8_t, std::uint8_t) override {}

    void set(row_t row, col_t column, StoredCell cell)
    {
        reading.sheets.back().cells[{row + 1, column}] = std::move(cell);
    }
    void set_auto(row_t row, col_t column, std::string_view text) override { set(row, column, {std::string(text)}); }
    void set_string(row_t row, col_t column, orcus::spreadsheet::string_id_t text) override
    {
        set(row, column, {m_texts.at(text)});
    }
    void set_value(row_t row, col_t column, double value) override { set(row, column, StoredCell::ofNumber(value)); }
    void set_bool(row_t row, col_t column, bool value) override { set(row, column, {value ? "TRUE" : "FALSE"}); }
    void set_date_time(row_t row, col_t column, int year, int month, int day, int, int, double) override
    {
        set(row, column, {QDate(year, month, day).toString(Qt::ISODate).toStdString()});
    }
    void set_format(row_t, col_t, std::size_t) override {}
    void set_format(row_t, col_t, row_t, col_t, std::size_t) override {}
    void fill_down_cells(row_t, col_t, row_t) override {}
    [[nodiscard]] orcus::spreadsheet::range_size_t get_sheet_size() const override { return {maxLines, maxColumns}; }

    std::vector<std::string> m_texts;
    std::string m_segments;
};

LibraryReading readWithOrcus(std::string_view archive)
{
    std::setlocale(LC_NUMERIC, "C"); // Orcus uses strtod()
    OrcusCells cells;
    orcus::orcus_ods reader(&cells);
    orcus::config config = reader.get_config();
    config.structure_check = false;
    reader.set_config(config);
    reader.read_stream(archive);
    return std::move(cells.reading);
}

std::string inPlainerWording(const QByteArray &content)
{
    QString xml = QString::fromLatin1(content); // byte for byte
    for (const auto &[pattern, plain] : {
             std::pair{"(</?table:)covered-(table-cell)", R"(\1\2)"},
             {R"( table:formula=(["']))", R"( table:title=\1)"},
             {R"( office:value-type=["']currency["'])", R"( office:value-type="float")"},
             {R"( office:value-type=["'](percentage|boolean|time)["'])", R"( office:value-type="string")"},
             {R"(<text:(s|tab|line-break)( [^<>]*)?/>)", " "},
             {R"(<text:p( [^<>]*)?/>)", ""},
             {R"(</text:p>\s*<text:p( [^<>]*)?>)", "\n"},
         })
        xml.replace(QRegularExpression(QString::fromLatin1(pattern)), QString::fromLatin1(plain));
    return xml.toLatin1().toStdString();
}

struct SheetLayout {
    bool isHidden = false;
    std::vector<MergedArea> merges{};
    std::map<CellPlace, StoredCell> brokenCells{};
    std::map<CellPlace, std::string> units{};         ///< that a number is shown with
    std::map<std::uint32_t, std::uint32_t> repeats{}; ///< by line, how many rows like it follow
    std::vector<std::uint32_t> hiddenLines{};
    std::size_t filledCells = 0; ///< without those of repeated rows
};

/// Refuses a workbook that would be past the limits were its repeated rows and cells written out.
class LayoutReader {
public:
    explicit LayoutReader(const QByteArray &content)
        : m_xml(content)
        , m_size(static_cast<std::size_t>(content.size()))
    {}

    std::vector<SheetLayout> read(Pace &pace)
    {
        std::set<QString> hiddenStyles;
        QString style;
        while (m_xml.next()) {
            if (m_xml.is(u"style"))
                style = m_xml.attribute(u"name");
            else if (m_xml.is(u"table-properties") && m_xml.attribute(u"display") == u"false")
                hiddenStyles.insert(style);
            else if (m_xml.is(u"dde-links"))
                m_xml.skip();
            else if (m_xml.is(u"table"))
                readSheet(hiddenStyles.contains(m_xml.attribute(u"style-name")), pace);
        }
        return std::move(m_sheets);
    }

private:
    /// At least 1.
    [[nodiscard]] std::uint32_t countIn(QStringView attribute, std::size_t most) const
    {
        const QString text = m_xml.attribute(attribute);
        const qulonglong count = text.isEmpty() ? 1 : text.toULongLong();
        if (count == 0 || count > most)
            refuseDamaged("a cell lies past the last row or column");
        return static_cast<std::uint32_t>(count);
    }

    void readSheet(bool isHidden, Pace &pace)
    {
        SheetLayout &sheet = m_sheets.emplace_back(SheetLayout{.isHidden = isHidden});
        for (std::uint32_t line = 1; m_xml.nextWithin(u"table");) {
            if (!m_xml.is(u"table-row"))
                continue;
            pace.step(m_xml.position(), m_size);
            const std::uint32_t rows = countIn(u"number-rows-repeated", maxLines - line);
            if (const QString visibility = m_xml.attribute(u"visibility");
                !visibility.isEmpty() && visibility != u"visible")
                sheet.hiddenLines.push_back(line);
            if (rows > 1)
                sheet.repeats[line] = rows - 1;
            for (std::uint32_t column = 0; m_xml.nextWithin(u"table-row");) {
                if (m_xml.is(u"table-cell") || m_xml.is(u"covered-table-cell"))
                    column += readCell(sheet, {line, column}, rows);
            }
            line += rows;
        }
    }

    /// Returns how many columns it fills.
    std::uint32_t readCell(SheetLayout &sheet, CellPlace place, std::size_t rows)
    {
        constexpr std::size_t bytesOfCell = 100; // about what one takes in the file
        const auto [line, first] = place;
        const std::uint32_t columns = countIn(u"number-columns-repeated", maxColumns - first);
        const std::uint32_t high = countIn(u"number-rows-spanned", maxLines);
        const std::uint32_t wide = countIn(u"number-columns-spanned", maxColumns);
        if (high > 1 || wide > 1)
            sheet.merges.push_back({line, line + high - 1, first, first + wide - 1});
        const QString type = m_xml.attribute(u"value-type");
        const bool isFormula = !m_xml.attribute(u"formula").isEmpty();
        const std::string shown = shownText();
        const bool isFilled = !shown.empty() || (!type.isEmpty() && type != u"string" && type != u"void");
        if (!isFilled && !isFormula)
            return columns;
        if (m_bytes += rows * columns * (bytesOfCell + shown.size()); m_bytes > maxFileBytes)
            refuseOversized();

        const std::optional<TypedNumber> number = type == u"float" ? scanNumber(shown) : std::nullopt;
        const std::optional<Unit> unit = number && !number->suffix.empty() ? unitNamed(number->suffix) : std::nullopt;
        for (std::uint32_t column = first; column < first + columns; ++column) {
            if (isFormula && type.isEmpty())
                sheet.brokenCells[{line, column}] = {"=FORMULA", false, uncalculatedCause};
            else if (isFormula
                     && (shown.starts_with("Err:") || (shown.size() > 3 && shown[0] == '#' && isAsciiLetter(shown[1]))))
                sheet.brokenCells[{line, column}] = {shown, false, errorCause(shown)};
            else if (unit)
                sheet.units[{line, column}] = symbolOf(*unit);
            sheet.filledCells += isFormula && !isFilled ? 0 : 1;
        }
        return columns;
    }

    /// Reads to the end of the cell.
    std::string shownText()
    {
        QString text;
        for (const QString cell = m_xml.is(u"table-cell") ? u"table-cell"_qs : u"covered-table-cell"_qs;
             m_xml.nextWithin(cell);) {
            if (m_xml.is(u"p"))
                text += m_xml.text();
            else
                m_xml.skip();
        }
        return text.trimmed().toStdString();
    }

    XmlReader m_xml;
    std::size_t m_size;
    std::size_t m_bytes = 0;
    std::vector<SheetLayout> m_sheets;
};

void applyLayout(const SheetLayout &layout, StoredSheet &sheet)
{
    sheet.isHidden = layout.isHidden;
    sheet.merges = layout.merges;
    for (const auto &[place, cell] : layout.brokenCells)
        sheet.cells[place] = cell;
    if (sheet.cells.size() < layout.filledCells)
        throw Unreadable{0, "not all cells of the sheet " + inQuotes(sheet.name)
                                + " can be read from .ods; save it as .xlsx or CSV"};
    for (const auto &[place, unit] : layout.units) {
        StoredCell &cell = sheet.cells[place];
        cell.text = NumberFormat{.unit = unit}.shown(cell.text);
    }
    for (const std::uint32_t line : layout.hiddenLines)
        warnOfHiddenRow(sheet, line);
    for (const auto &[line, copies] : layout.repeats) {
        const std::vector<std::pair<CellPlace, StoredCell>> row(sheet.cells.lower_bound({line, 0}),
                                                                sheet.cells.lower_bound({line + 1, 0}));
        for (const auto &[place, cell] : row) {
            for (std::uint32_t copy = 1; copy <= copies; ++copy)
                sheet.cells[{line + copy, place.second}] = cell;
        }
    }
}

/// Orcus does not tell which cells have which format.
void refuseScalingFormats(const QByteArray &part)
{
    for (XmlReader xml(part); xml.next() && !xml.is(u"body");) {
        if (const QString factor = xml.attribute(u"display-factor"); !factor.isEmpty() && factor.toDouble() != 1)
            throw Unreadable{0, "a number format shows other numbers than the cells hold, and cannot be read from "
                                ".ods; save the workbook as .xlsx"};
    }
}

} // namespace

std::unique_ptr<Workbook> openOds(const ZipArchive &zip, Pace pace)
{
    if (const std::string manifest = "META-INF/manifest.xml";
        zip.contains(manifest) && zip.read(manifest).contains("encryption-data"))
        throw Unreadable{0, "the workbook has a password; save it with none"};
    const QByteArray content = zip.read("content.xml");
    refuseScalingFormats(content);
    if (zip.contains("styles.xml"))
        refuseScalingFormats(zip.read("styles.xml"));
    const std::vector<SheetLayout> layouts = LayoutReader(content).read(pace);

    const std::string archive = zipped({{"content.xml", inPlainerWording(content)}});
    std::vector<StoredSheet> sheets = readWithLibrary([&] { return readWithOrcus(archive); }, pace.part(1, 1)).sheets;
    if (sheets.size() != layouts.size() || !content.contains("<table:table"))
        throw Unreadable{0, "the sheets of this workbook cannot be read from .ods; save it as .xlsx or CSV"};
    for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet)
        applyLayout(layouts[sheet], sheets[sheet]);
    return workbookOf(std::move(sheets));
}

} // namespace loadwright::io
