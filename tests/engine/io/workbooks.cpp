#include "tests/engine/io/workbooks.h"

#include <zip.h>

namespace loadwright::test {

std::string zipOf(const std::map<std::string, std::string> &entries)
{
    zip_source_t *buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t *archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    zip_source_keep(buffer);
    for (const auto &[name, bytes] : entries) {
        const zip_int64_t index =
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, bytes.size() < 1000 ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);

    zip_source_open(buffer);
    zip_source_seek(buffer, 0, SEEK_END);
    std::string bytes(zip_source_tell(buffer), '\0');
    zip_source_seek(buffer, 0, SEEK_SET);
    zip_source_read(buffer, bytes.data(), bytes.size());
    zip_source_close(buffer);
    zip_source_free(buffer);
    return bytes;
}

std::string workbookOf(const std::vector<std::pair<std::string, std::string>> &sheets, const std::string &strings,
                       const std::string &styles)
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
    parts["xl/workbook.xml"] = "<workbook xmlns:r='relationships'><sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    return zipOf(parts);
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
