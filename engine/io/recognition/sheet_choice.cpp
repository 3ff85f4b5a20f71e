#include "engine/io/recognition/sheet_choice.h"

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/header_row.h"
#include "engine/io/recognition/header_words.h"

#include <algorithm>

namespace loadwright::io {
namespace {

constexpr char sheetSeparator = '/';

/// What the first rows of a sheet show.
struct SheetSurvey {
    TableKind kind = TableKind::Packages;
    int headerScore = 0;
    std::vector<std::string> headerKeys{};
    bool holdsAmounts = false;                ///< a number stands under a header for a weight, a volume or a size
    std::vector<std::size_t> numberColumns{}; ///< as most rows have them; empty where the rows differ

    /// Whether its rows go on from the other's, under the same header or under none.
    [[nodiscard]] bool continues(const SheetSurvey &other) const
    {
        return headerScore > 0 ? headerKeys == other.headerKeys
                               : !numberColumns.empty() && numberColumns == other.numberColumns;
    }
    [[nodiscard]] bool isLike(const SheetSurvey &other) const
    {
        return headerScore > 0 ? holdsAmounts && kind == other.kind : continues(other);
    }
};

bool namesAmount(TableKind kind, const std::string &header)
{
    const std::optional<HeaderReading> reading = readHeader(kind, header);
    return reading && std::ranges::any_of(reading->targets, [&](const std::string &name) {
               const std::optional<ColumnInfo> target = importTargetNamed(kind, name);
               return target && Units{}.of(target->kind);
           });
}

SheetSurvey surveyOf(const CellGrid &sample, std::string_view name, const ImportOptions &options)
{
    const ImportOptions anyLine{.mappingByHeader = options.mappingByHeader};
    const TableKind kind = guessKind(sample, name, anyLine);
    const Header header = findHeader(sample, kind, anyLine);
    SheetSurvey survey{kind, header.score};
    std::ranges::transform(header.texts, std::back_inserter(survey.headerKeys), keyOf);
    std::map<std::vector<std::size_t>, std::size_t> rowsWith;
    std::size_t rows = 0;
    for (std::size_t row = header.score > 0 ? header.firstDataRow : 0; row < sample.rowCount(); ++row) {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < sample.usedWidth(row); ++column) {
            if (const std::string_view cell = sample.cell(row, column); !cell.empty() && looksNumeric(cell))
                columns.push_back(column);
        }
        rows += columns.empty() ? 0 : 1;
        ++rowsWith[columns];
    }
    for (const auto &[columns, count] : rowsWith) {
        if (!columns.empty() && 2 * count >= rows)
            survey.numberColumns = columns;
        survey.holdsAmounts = survey.holdsAmounts || std::ranges::any_of(columns, [&](std::size_t column) {
                                  return column < header.texts.size() && namesAmount(kind, header.texts[column]);
                              });
    }
    return survey;
}

SheetSurvey surveyOf(const Workbook &workbook, std::size_t sheet, const ImportOptions &options = {})
{
    return surveyOf(workbook.sample(sheet), workbook.sheetNames()[sheet], options);
}

std::optional<std::size_t> findSheet(const std::vector<std::string> &names, const std::string &name)
{
    auto found = std::ranges::find(names, name);
    if (found == names.end())
        found = std::ranges::find(names, keyOf(name), keyOf);
    return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

std::vector<std::size_t> namedSheets(const std::vector<std::string> &names, const std::string &text)
{
    const std::vector<std::string> parts = split(text, sheetSeparator);
    std::vector<std::size_t> sheets;
    for (const std::string &name : findSheet(names, text) || parts.empty() ? std::vector{text} : parts) {
        const std::optional<std::size_t> sheet = findSheet(names, name);
        if (!sheet)
            throw Unreadable{0, "there is no sheet " + inQuotes(name) + ", only " + listed(names)};
        if (std::ranges::find(sheets, *sheet) == sheets.end())
            sheets.push_back(*sheet);
    }
    return sheets;
}

Answer answerNaming(const std::vector<std::string> &names, std::string label, ImportOptions options)
{
    options.sheet = joined(names, {&sheetSeparator, 1});
    return {std::move(label), std::move(options)};
}

std::size_t chooseSheet(const Workbook &workbook, const ImportOptions &options, const Appraisal &appraise,
                        Import &result, const Pace &pace)
{
    const std::vector<std::string> &names = workbook.sheetNames();
    std::vector<int> scores(names.size(), 0);
    std::vector<SheetSurvey> surveys(names.size());
    for (std::size_t sheet = 0; sheet < names.size() && names.size() > 1; ++sheet) {
        pace.report(0);
        if (const CellGrid sample = workbook.isHidden(sheet) ? CellGrid() : workbook.sample(sheet);
            sample.rowCount() > 0) {
            scores[sheet] = 1 + appraise(sample, names[sheet]);
            surveys[sheet] = surveyOf(sample, names[sheet], options);
        }
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
    Remark question{.topic = Topic::Sheet};
    std::vector<std::string> rivals;
    std::vector<std::string> quoted;
    bool areOneTable = surveys[best].headerScore > 0;
    for (std::size_t sheet = 0; sheet < names.size(); ++sheet) {
        if (2 * scores[sheet] <= scores[best] && !surveys[sheet].isLike(surveys[best]))
            continue;
        areOneTable = areOneTable && surveys[sheet].continues(surveys[best])
                      && (!rivals.empty() || surveys[sheet].headerScore > 0);
        rivals.push_back(names[sheet]);
        quoted.push_back(inQuotes(names[sheet]));
        question.answers.push_back(answerNaming({names[sheet]}, quoted.back(), options));
    }
    if (rivals.size() > 1) {
        question.text = "more than one sheet could be meant: " + listed(quoted);
        if (areOneTable)
            question.answers.push_back(answerNaming(rivals, "all of them, as one table", options));
        result.questions.push_back(std::move(question));
    }
    return best;
}

void warnOfHiddenSheets(const Workbook &workbook, const std::vector<std::size_t> &chosen, const ImportOptions &options,
                        Import &result, const Pace &pace)
{
    std::optional<SheetSurvey> read;
    for (std::size_t sheet = 0; sheet < result.sheets.size(); ++sheet) {
        if (!workbook.isHidden(sheet) || std::ranges::count(chosen, sheet) > 0)
            continue;
        pace.report(0);
        if (!read)
            read = surveyOf(workbook, chosen.front(), options);
        if (surveyOf(workbook, sheet, options).isLike(*read)) {
            const std::string name = inQuotes(result.sheets[sheet]);
            result.warnings.push_back({.topic = Topic::Sheet,
                                       .text = "the hidden sheet " + name + " holds such a table too, and was not read",
                                       .answers = {answerNaming({result.sheets[sheet]}, "read " + name, options)}});
        }
    }
}

/// Its lines are counted from the next round number, so that a message still leads to its cell.
void appendSheet(CellGrid &grid, const Workbook &workbook, std::size_t sheet, const SheetSurvey &first,
                 const ImportOptions &options, Import &result, const Pace &pace)
{
    const std::string name = inQuotes(result.sheets[sheet]);
    const SheetSurvey survey = surveyOf(workbook, sheet, options);
    if (grid.rowCount() == 0 || !survey.continues(first))
        throw Unreadable{0, "the sheet " + name + " has other columns than the first, so the two are not one table"};
    constexpr std::size_t round = 1000;
    const std::size_t offset = (grid.line(grid.rowCount() - 1) / round + 1) * round;
    std::vector<Remark> warnings;
    const CellGrid more = workbook.read(sheet, warnings, pace);
    const Header header = findHeader(more, survey.kind, {.mappingByHeader = options.mappingByHeader});
    grid.append(more, survey.headerScore > 0 ? header.firstDataRow : 0, offset);
    for (Remark &warning : warnings) {
        warning.line += warning.line == 0 ? 0 : offset;
        result.warnings.push_back(std::move(warning));
    }
    result.notes.push_back(
        {.topic = Topic::Sheet,
         .text = "the lines of the sheet " + name + " are counted from " + std::to_string(offset + 1)});
}

/// Of the sheets with a header of this kind, the only one or the only one named for it; nothing if it has a rival.
std::optional<std::string> soleSheet(std::vector<std::size_t> sheets, const std::vector<SheetSurvey> &surveys,
                                     const std::vector<std::string> &names)
{
    if (sheets.size() > 1)
        std::erase_if(sheets, [&](std::size_t sheet) { return !namesKind(names[sheet], surveys[sheet].kind); });
    const auto isRival = [&](const SheetSurvey &other) {
        return &other != &surveys[sheets[0]] && other.isLike(surveys[sheets[0]]);
    };
    return sheets.size() == 1 && std::ranges::none_of(surveys, isRival) ? std::optional(names[sheets[0]])
                                                                        : std::nullopt;
}

} // namespace

CellGrid readChosenSheets(const Workbook &workbook, const ImportOptions &options, const Appraisal &appraise,
                          Import &result, const Pace &pace)
{
    result.sheets = workbook.sheetNames();
    const std::vector<std::size_t> chosen =
        options.sheet ? namedSheets(result.sheets, *options.sheet)
                      : std::vector{chooseSheet(workbook, options, appraise, result, pace.part(0, 0))};
    for (const std::size_t sheet : chosen)
        result.sheet += (result.sheet.empty() ? "" : std::string(1, sheetSeparator)) + result.sheets[sheet];
    warnOfHiddenSheets(workbook, chosen, options, result, pace.part(0, 0));
    if (result.sheets.size() > 1)
        result.table.source += '[' + result.sheet + ']';

    CellGrid grid = workbook.read(chosen.front(), result.warnings, pace);
    for (std::size_t next = 1; next < chosen.size(); ++next)
        appendSheet(grid, workbook, chosen[next], surveyOf(workbook, chosen.front(), options), options, result,
                    pace.part(1, 1));
    return grid;
}

std::optional<SheetPair> findSheetPair(const Source &source, const std::optional<std::string> &named)
try {
    if (!Workbook::isWorkbook(source.bytes))
        return std::nullopt;
    const std::unique_ptr<Workbook> workbook = Workbook::open(source.bytes);
    const std::vector<std::string> &names = workbook->sheetNames();
    std::vector<SheetSurvey> surveys(names.size());
    std::map<TableKind, std::vector<std::size_t>> sheets;
    for (std::size_t sheet = 0; sheet < names.size() && names.size() > 1; ++sheet) {
        const SheetSurvey &survey = surveys[sheet] =
            workbook->isHidden(sheet) ? SheetSurvey{} : surveyOf(*workbook, sheet);
        if (survey.headerScore > (namesKind(names[sheet], survey.kind) ? 0 : 4))
            sheets[survey.kind].push_back(sheet);
    }
    if (sheets.size() < 2)
        return std::nullopt;
    SheetPair pair{soleSheet(sheets[TableKind::Packages], surveys, names),
                   soleSheet(sheets[TableKind::Compartments], surveys, names)};
    if (named)
        (surveyOf(*workbook, namedSheets(names, *named).front()).kind == TableKind::Packages ? pair.packages
                                                                                             : pair.compartments) =
            named;
    return pair;
} catch (const Unreadable &unreadable) {
    throw InputError(messageAt(source.name, unreadable.line, {}, unreadable.cause));
}

} // namespace loadwright::io
