// .xlsx workbooks (ECMA-376): shared and inline strings, numbers with their formats, truth values and errors.
#include "engine/io/workbook/number_format.h"
#include "engine/io/workbook/workbook.h"
#include "engine/io/workbook/xml_reader.h"
#include "engine/io/workbook/zip_archive.h"

#include <QDir>

#include <algorithm>
#include <set>

namespace loadwright::io {
namespace {

struct Relation {
    QString type;
    std::string part;
};

/// The parts that a part refers to, by id. The package itself is the part with no name.
std::map<QString, Relation> relationsOf(const ZipArchive &zip, const std::string &part)
{
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    const std::string name = folder + "_rels/" + part.substr(folder.size()) + ".rels";
    std::map<QString, Relation> relations;
    if (!zip.contains(name))
        return relations;
    for (XmlReader xml(zip.read(name)); xml.next();) {
        const QString target = xml.attribute(u"Target");
        const QString path = target.startsWith(u'/') ? target.mid(1) : QString::fromStdString(folder) + target;
        if (xml.is(u"Relationship"))
            relations[xml.attribute(u"Id")] = {xml.attribute(u"Type").section(u'/', -1),
                                               QDir::cleanPath(path).toStdString()};
    }
    return relations;
}

std::string partOfType(const std::map<QString, Relation> &relations, QStringView type, const std::string &usual)
{
    const auto found = std::ranges::find_if(relations, [&](const auto &each) { return each.second.type == type; });
    return found == relations.end() ? usual : found->second.part;
}

/// Of a reference such as `AB12`, from 1; 0 for none.
std::size_t columnOf(QStringView reference)
{
    std::size_t column = 0;
    for (const QChar c : reference) {
        if (c < u'A' || c > u'Z')
            break;
        column = column * 26 + static_cast<std::size_t>(c.unicode() - u'A' + 1);
        if (column > maxColumns)
            refuseDamaged("a cell lies past the last column");
    }
    return column;
}

std::size_t lineOf(QStringView reference)
{
    return reference.mid(std::ranges::find_if(reference, [](QChar c) { return c.isDigit(); }) - reference.begin())
        .toUInt();
}

void addMerge(const QString &range, CellGrid &grid)
{
    const QString first = range.section(u':', 0, 0);
    const QString last = range.section(u':', 1, 1);
    if (columnOf(first) > 0 && columnOf(first) <= columnOf(last) && lineOf(first) > 0 && lineOf(first) <= lineOf(last))
        grid.addMerge({lineOf(first), lineOf(last), columnOf(first) - 1, columnOf(last) - 1});
}

bool isSet(const QString &flag) { return flag == u"1" || flag == u"true"; }

class Xlsx : public Workbook {
public:
    Xlsx(ZipArchive zip, Pace pace);

    [[nodiscard]] CellGrid sample(std::size_t sheet) const override;
    [[nodiscard]] CellGrid read(std::size_t sheet, std::vector<Remark> &warnings, Pace pace) const override;

private:
    void readStrings(const std::string &part, Pace &pace);
    /// Returns its line.
    std::size_t readRow(XmlReader &xml, std::size_t previousLine, CellGrid &grid) const;
    void readCell(XmlReader &xml, std::size_t line, std::size_t column, CellGrid &grid) const;

    ZipArchive m_zip;
    std::vector<std::string> m_parts; ///< by sheet
    std::vector<std::string> m_strings;
    std::vector<NumberFormat> m_formats;
    bool m_isUncalculated = false; ///< a script wrote it, with 0 for the result of each formula
};

Xlsx::Xlsx(ZipArchive zip, Pace pace)
    : m_zip(std::move(zip))
{
    const std::string main = partOfType(relationsOf(m_zip, ""), u"officeDocument", "xl/workbook.xml");
    if (!m_zip.contains(main) || !main.ends_with(".xml"))
        throw Unreadable{0, "this is a zip archive, but not an .xlsx or .ods workbook; save the table as .xlsx or CSV"};
    const std::map<QString, Relation> relations = relationsOf(m_zip, main);
    std::set<std::string> parts;
    for (XmlReader xml(m_zip.read(main)); xml.next();) {
        // A spreadsheet program that has calculated the formulas leaves the order in which it did.
        if (xml.is(u"calcPr"))
            m_isUncalculated =
                isSet(xml.attribute(u"fullCalcOnLoad")) && partOfType(relations, u"calcChain", {}).empty();
        const auto relation = xml.is(u"sheet") ? relations.find(xml.attribute(u"id")) : relations.end();
        if (relation == relations.end() || relation->second.type != u"worksheet"
            || !parts.insert(relation->second.part).second)
            continue;
        addSheet(xml.attribute(u"name").toStdString(),
                 xml.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive));
        m_parts.push_back(relation->second.part);
    }
    if (const std::string styles = partOfType(relations, u"styles", "xl/styles.xml"); m_zip.contains(styles))
        m_formats = readNumberFormats(m_zip.read(styles));
    if (const std::string strings = partOfType(relations, u"sharedStrings", "xl/sharedStrings.xml");
        m_zip.contains(strings))
        readStrings(strings, pace);
}

void Xlsx::readStrings(const std::string &part, Pace &pace)
{
    const QByteArray bytes = m_zip.read(part);
    for (XmlReader xml(bytes); xml.next();) {
        pace.step(xml.position(), bytes.size());
        if (xml.is(u"si"))
            m_strings.push_back(xml.richText(u"si"));
    }
}

CellGrid Xlsx::sample(std::size_t sheet) const
{
    CellGrid grid;
    std::size_t line = 0;
    for (XmlReader xml(m_zip.read(m_parts[sheet], 1 << 18), true); grid.rowCount() < sampleRows && xml.next();) {
        if (xml.is(u"row"))
            line = readRow(xml, line, grid);
    }
    return grid;
}

CellGrid Xlsx::read(std::size_t sheet, std::vector<Remark> &warnings, Pace pace) const
{
    const QByteArray bytes = m_zip.read(m_parts[sheet]);
    CellGrid grid;
    std::size_t line = 0;
    Remark hidden{.text = hiddenRowsWarning};
    for (XmlReader xml(bytes); xml.next();) {
        if (xml.is(u"row")) {
            const bool isHiddenRow = isSet(xml.attribute(u"hidden"));
            const std::size_t before = grid.rowCount();
            line = readRow(xml, line, grid);
            if (isHiddenRow && grid.rowCount() > before && hidden.line == 0)
                hidden.line = line;
            if (line % 512 == 0)
                pace.report(static_cast<double>(xml.position()) / static_cast<double>(bytes.size()));
        } else if (xml.is(u"mergeCell")) {
            addMerge(xml.attribute(u"ref"), grid);
        }
    }
    if (hidden.line != 0)
        warnings.push_back(hidden);
    return grid;
}

std::size_t Xlsx::readRow(XmlReader &xml, std::size_t previousLine, CellGrid &grid) const
{
    const std::size_t line = std::max<std::size_t>(xml.attribute(u"r").toUInt(), previousLine + 1);
    if (line > maxLines)
        refuseDamaged("a row lies past the last one");
    for (std::size_t width = 0; xml.nextWithin(u"row");) {
        if (!xml.is(u"c"))
            continue;
        const std::size_t column = columnOf(xml.attribute(u"r"));
        if (column != 0 && column <= width)
            throw Unreadable{line, "the workbook is damaged: the cells of this row are out of order"};
        const std::size_t gap = column == 0 ? 0 : column - width - 1;
        grid.skipCells(gap);
        readCell(xml, line, width + gap, grid);
        width += gap + 1;
    }
    grid.endRow(line);
    return line;
}

void Xlsx::readCell(XmlReader &xml, std::size_t line, std::size_t column, CellGrid &grid) const
{
    const QString type = xml.attribute(u"t");
    const std::size_t style = xml.attribute(u"s").toUInt();
    std::optional<std::string> value;
    std::optional<std::string> formula;
    while (xml.nextWithin(u"c")) {
        if (xml.is(u"v"))
            value = xml.text().toStdString();
        else if (xml.is(u"is"))
            value = xml.richText(u"is");
        else if (xml.is(u"f"))
            formula = xml.text().toStdString();
    }
    const bool isEmpty = !value || value->empty();
    const bool hasResult = m_isUncalculated ? !isEmpty && *value != "0" : !isEmpty || (value && type == u"str");
    if (formula && !hasResult) {
        grid.addCell('=' + *formula);
        grid.addBroken({line, column, uncalculatedCause});
    } else if (isEmpty) {
        grid.addCell({});
    } else if (type == u"e") {
        grid.addCell(*value);
        grid.addBroken({line, column, errorCause(*value)});
    } else if (type == u"s") {
        bool isIndex = false;
        const std::size_t index = QByteArray::fromStdString(*value).toUInt(&isIndex);
        if (!isIndex || index >= m_strings.size())
            refuseDamaged("a cell refers to a text that is not there");
        grid.addCell(m_strings[index]);
    } else if (type == u"b") {
        grid.addCell(*value == "0" || *value == "false" ? "FALSE" : "TRUE");
    } else if (type.isEmpty() || type == u"n") {
        const NumberFormat format = style < m_formats.size() ? m_formats[style] : NumberFormat{};
        grid.addCell(format.shown(*value), true);
        if (format.isAmbiguous()) {
            grid.addBroken({line, column,
                            "the cell holds " + *value + " and shows " + format.shown(*value)
                                + "; give it a plain number format"});
        }
    } else {
        grid.addCell(*value);
    }
}

} // namespace

std::unique_ptr<Workbook> openXlsx(ZipArchive zip, Pace pace) { return std::make_unique<Xlsx>(std::move(zip), pace); }

} // namespace loadwright::io
