#include "engine/io/recognition/sheet.h"

#include "engine/io/parsing/csv_parser.h"
#include "engine/io/parsing/encoding.h"
#include "engine/io/parsing/text.h"
#include "engine/io/workbook/workbook.h"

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
        const Grid sample = sampleCsv(text, separator);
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

Grid openText(const Source &source, const ImportOptions &options, const Appraisal &appraise, Import &result,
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

std::size_t namedSheet(const std::vector<std::string> &sheets, const std::string &name)
{
    auto found = std::ranges::find(sheets, name);
    if (found == sheets.end())
        found = std::ranges::find(sheets, keyOf(name), keyOf);
    if (found == sheets.end())
        throw Unreadable{0, "there is no sheet " + inQuotes(name) + ", only " + listed(sheets)};
    return static_cast<std::size_t>(found - sheets.begin());
}

/// Asks when another sheet suits nearly as well as the best.
std::size_t chooseSheet(Workbook &workbook, const ImportOptions &options, const Appraisal &appraise, Import &result,
                        const Pace &pace)
{
    const std::vector<std::string> &names = result.sheets;
    std::vector<int> scores(names.size(), 0);
    for (std::size_t sheet = 0; sheet < names.size() && names.size() > 1; ++sheet) {
        pace.report(0);
        const Grid sample = workbook.isHidden(sheet) ? Grid() : workbook.sample(sheet);
        scores[sheet] = sample.rowCount() == 0 ? 0 : 1 + appraise(sample, names[sheet]);
    }
    const auto best = std::ranges::max_element(scores);
    Remark question{.topic = Topic::Sheet, .text = "more than one sheet could be meant"};
    for (std::size_t sheet = 0; sheet < names.size(); ++sheet) {
        if (2 * scores[sheet] > *best) {
            question.answers.push_back({inQuotes(names[sheet]), options});
            question.answers.back().options.sheet = names[sheet];
        }
    }
    if (question.answers.size() > 1)
        result.questions.push_back(std::move(question));
    return static_cast<std::size_t>(best - scores.begin());
}

Grid openWorkbook(const Source &source, const ImportOptions &options, const Appraisal &appraise, Import &result,
                  const Pace &pace)
{
    const std::unique_ptr<Workbook> workbook = Workbook::open(source.bytes, pace.part(0, 0.2));
    result.sheets = workbook->sheetNames();
    const std::size_t sheet = options.sheet ? namedSheet(result.sheets, *options.sheet)
                                            : chooseSheet(*workbook, options, appraise, result, pace.part(0.2, 0.2));
    result.sheet = result.sheets[sheet];
    if (result.sheets.size() > 1)
        result.table.source += '[' + result.sheet + ']';
    return workbook->read(sheet, result.warnings, pace.part(0.2, 1));
}

} // namespace

Grid openSheet(const Source &source, const ImportOptions &options, const Appraisal &appraise, Import &result,
               const Pace &pace)
{
    result.table.source = source.name;
    if (source.bytes.size() > maxFileBytes)
        throw Unreadable{0, "the file is larger than the limit of 100 MB"};
    const bool isWorkbook = Workbook::isWorkbook(source.bytes);
    Grid grid = (isWorkbook ? openWorkbook : openText)(source, options, appraise, result, pace);
    if (grid.rowCount() == 0)
        throw Unreadable{0, isWorkbook ? "the sheet is empty" : "the file is empty"};
    return grid;
}

} // namespace loadwright::io
