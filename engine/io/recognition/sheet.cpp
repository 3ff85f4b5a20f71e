#include "engine/io/recognition/sheet.h"

#include "engine/io/parsing/csv_parser.h"
#include "engine/io/parsing/encoding.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/sheet_choice.h"

#include <algorithm>

namespace loadwright::io {
namespace {

/// The one under which most headers are understood, and then most rows are of one width.
char detectSeparator(std::string_view text, const Appraisal &appraise)
{
    char best = ',';
    std::tuple<int, std::size_t, bool> bestRank;
    // On a tie the comma loses, since it is also a decimal mark.
    for (const char separator : {',', '|', ';', '\t'}) {
        if (separator != ',' && separator != ';' && text.substr(0, 1 << 16).find(separator) == std::string_view::npos)
            continue;
        const CellGrid sample = sampleCsv(text, separator);
        std::map<std::size_t, std::size_t> rowsOfWidth{{1, 0}};
        for (std::size_t row = 0; row < sample.rowCount(); ++row)
            ++rowsOfWidth[sample.width(row)];
        const auto [width, rows] = *std::ranges::max_element(
            rowsOfWidth, {}, [](const auto &each) { return std::pair(each.second, each.first); });
        const int score = appraise(sample, {});
        const std::tuple rank(score, score > 0 || width > 1 ? rows : 0, width > 1);
        if (rank > bestRank || (rank == bestRank && width > 1)) {
            bestRank = rank;
            best = separator;
        }
    }
    return best;
}

CellGrid openText(const Source &source, const ImportOptions &options, const Appraisal &appraise, Import &result,
                  const Pace &pace)
{
    const Encoding encoding = options.encoding ? Encoding{*options.encoding} : detectEncoding(source.bytes);
    std::string storage;
    const std::string_view text = decode(source.bytes, encoding.name, storage);
    result.encoding = encoding.name;
    if (encoding.guessed && encoding.name != "UTF-8")
        result.notes.push_back({.text = "the file is not UTF-8; it was read as " + encoding.name});
    if (const std::size_t at = storage.find("\uFFFD"); at != std::string::npos) {
        const auto line = static_cast<std::size_t>(std::ranges::count(std::string_view(storage).substr(0, at), '\n'));
        result.warnings.push_back(
            {.line = line + 1, .text = "some bytes are not " + encoding.name + "; check the encoding and the names"});
    }
    const std::optional<char> known = options.separator ? options.separator : declaredSeparator(text);
    result.separator = known ? *known : detectSeparator(text, appraise);
    return parseCsv(text, result.separator, pace);
}

} // namespace

CellGrid openSheet(const Source &source, const ImportOptions &options, const Appraisal &appraise, Import &result,
                   const Pace &pace)
{
    result.table.source = source.name;
    if (source.bytes.size() > maxFileBytes)
        throw Unreadable{0, "the file is larger than the limit of 100 MB"};
    const bool isWorkbook = Workbook::isWorkbook(source.bytes);
    CellGrid grid = isWorkbook ? readChosenSheets(*Workbook::open(source.bytes, pace.part(0, 0.2)), options, appraise,
                                                  result, pace.part(0.2, 1))
                               : openText(source, options, appraise, result, pace);
    if (grid.rowCount() == 0)
        throw Unreadable{0, isWorkbook ? "the sheet is empty" : "the file is empty"};
    return grid;
}

} // namespace loadwright::io
