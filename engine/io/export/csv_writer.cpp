#include "engine/io/export/csv_writer.h"

#include "engine/io/cell.h"
#include "engine/io/parsing/number.h"
#include "engine/io/parsing/text.h"
#include "engine/model/text.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace loadwright::io {

CsvWriter::CsvWriter(const ExportOptions &options)
    : m_options(options)
{}

void CsvWriter::append(std::string_view cell)
{
    if (std::exchange(m_rowStarted, true))
        m_bytes += m_options.separator;
    // A spreadsheet may split at a semicolon or a tab whatever the file's own separator is.
    const auto needsQuotes = [this](char c) {
        return c == m_options.separator || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t';
    };
    if (std::ranges::none_of(cell, needsQuotes)) {
        m_bytes += cell;
        return;
    }
    m_bytes += '"';
    for (const char c : cell)
        m_bytes.append(c == '"' ? 2 : 1, c);
    m_bytes += '"';
}

void CsvWriter::text(std::string_view cell)
{
    if (looksLikeFormula(cell))
        append('\'' + std::string(cell));
    else
        append(cell);
}

void CsvWriter::whole(std::int64_t number) { append(std::to_string(number)); }

void CsvWriter::number(double number, int decimals)
{
    if (std::isfinite(number))
        cell(CellKind::Number, formatNumber(number, decimals));
    else
        blank();
}

void CsvWriter::cell(CellKind kind, std::string_view canonical)
{
    if (!isNumeric(kind) || cellFault(kind, canonical)) {
        text(canonical);
        return;
    }
    std::string styled = styledCell(kind, canonical, {m_options.units, m_options.decimalMark});
    if (m_options.separator != ',' || m_options.decimalMark != DecimalMark::Point) {
        // 1,125 could be read as 1125; 1,1250 cannot.
        if (const std::optional<TypedNumber> figure = scanNumber(styled); figure && figure->isAmbiguous())
            styled.insert(std::min(styled.find(' '), styled.size()), "0");
    }
    append(styled);
}

void CsvWriter::endRow()
{
    m_bytes += "\r\n";
    m_rowStarted = false;
}

void CsvWriter::textRow(const std::vector<std::string> &cells)
{
    for (const std::string &each : cells)
        text(each);
    endRow();
}

std::string CsvWriter::take()
{
    if (!std::ranges::all_of(m_bytes, isAscii))
        m_bytes.insert(0, "\uFEFF");
    m_rowStarted = false;
    return std::exchange(m_bytes, {});
}

} // namespace loadwright::io
