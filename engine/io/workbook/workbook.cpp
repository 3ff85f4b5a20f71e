#include "engine/io/workbook/workbook.h"

#include "engine/io/workbook/zip_archive.h"

namespace loadwright::io {
namespace {

constexpr std::string_view zipSignature = "PK\x03\x04";
constexpr std::string_view compoundFileSignature = "\xD0\xCF\x11\xE0";

std::unique_ptr<Workbook> openZipped(std::string_view bytes, const Pace &pace)
{
    ZipArchive zip(bytes);
    const bool isOds =
        zip.contains("mimetype") && zip.read("mimetype").startsWith("application/vnd.oasis.opendocument.spreadsheet");
    return isOds ? openOds(zip, pace) : openXlsx(std::move(zip), pace);
}

} // namespace

bool Workbook::isWorkbook(std::string_view bytes)
{
    return bytes.starts_with(zipSignature) || bytes.starts_with(compoundFileSignature);
}

std::unique_ptr<Workbook> Workbook::open(std::string_view bytes, Pace pace)
{
    std::unique_ptr<Workbook> workbook =
        bytes.starts_with(zipSignature) ? openZipped(bytes, pace) : openXls(bytes, pace);
    if (workbook->sheetNames().empty())
        throw Unreadable{0, "this file has no worksheet; save the table as .xlsx or CSV"};
    return workbook;
}

void Workbook::addSheet(const std::string &name, bool isHidden)
{
    m_names.push_back(name.empty() ? "Sheet" : name);
    m_isHidden.push_back(isHidden);
}

std::string errorCause(const std::string &error) { return "the cell shows the error " + error; }

void refuseDamaged(const std::string &cause) { throw Unreadable{0, "the workbook is damaged: " + cause}; }

void refuseOversized()
{
    throw Unreadable{0, "the workbook unpacks to more than the limit of 100 MB; save the sheet as CSV"};
}

} // namespace loadwright::io
