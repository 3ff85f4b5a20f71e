#include "tests/engine/io/workbooks.h"

#include "engine/io/workbook/zip_archive.h"

namespace loadwright::test {

std::string zipOf(const std::map<std::string, std::string> &entries) { return io::zipped(entries, true); }

std::string workbookOf(const std::vector<std::pair<std::string, std::string>> &sheets, const std::string &strings,
                       const std::string &styles, const std::string &settings)
{
    std::map<std::string, std::string> parts{{"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"},
                                             {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}};
    std::string list;
    std::string relations;
    for (const auto &[name, rows] : sheets) {
        const std::string id = "sheet" + std::to_string(parts.size());
        parts["xl/worksheets/" + id] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        list.append("<sheet name='").append(name).append("' r:id='").append(id).append("'/>");
        relations.append("<Relationship Id='")
            .append(id)
            .append("' Type='/worksheet' Target='worksheets/")
            .append(id)
            .append("'/>");
    }
    parts["xl/workbook.xml"] =
        "<workbook xmlns:r='relationships'><sheets>" + list + "</sheets>" + settings + "</workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    return zipOf(parts);
}

std::string odsOf(const std::string &tables)
{
    std::string content = "<?xml version='1.0' encoding='UTF-8'?><office:document-content";
    for (const char *space : {"office", "table", "text"})
        content.append(" xmlns:")
            .append(space)
            .append("='urn:oasis:names:tc:opendocument:xmlns:")
            .append(space)
            .append(":1.0'");
    content +=
        "><office:body><office:spreadsheet>" + tables + "</office:spreadsheet></office:body></office:document-content>";
    return zipOf({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}, {"content.xml", content}});
}

std::string rowsOf(const std::vector<std::vector<std::string>> &rows)
{
    std::string xml;
    for (const std::vector<std::string> &row : rows) {
        xml += "<row>";
        for (const std::string &cell : row) {
            const bool isNumber = cell[0] >= '0' && cell[0] <= '9';
            xml += isNumber ? "<c><v>" + cell + "</v></c>" : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
        }
        xml += "</row>";
    }
    return xml;
}

} // namespace loadwright::test
