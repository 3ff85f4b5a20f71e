#include "engine/io/parsing/number.h"
#include "engine/io/parsing/text.h"
#include "engine/io/recognition/job.h"

#include <algorithm>

namespace loadwright::io {
namespace {

struct Example {
    std::size_t line = 0;
    std::string_view text{};
    TypedNumber number{};
};

/// The first cell of each sort.
struct Evidence {
    std::optional<Example> point{};
    std::optional<Example> comma{};
    std::optional<Example> unclear{}; ///< one with a comma, if there is one

    void add(std::size_t line, std::string_view text)
    {
        // One mark that is already proven tells nothing new, unless it gives the first unclear cell of its sort.
        const std::size_t at = text.find_first_of(".,");
        if (at != std::string_view::npos && at == text.find_last_of(".,") && (text[at] == '.' ? point : comma)
            && (text.size() - at < 4 || (unclear && text[at] == '.')))
            return;
        const std::optional<TypedNumber> number = scanNumber(text);
        if (!number)
            return;
        const auto hasComma = [](std::string_view cell) { return cell.find(',') != std::string_view::npos; };
        if (const std::optional<DecimalMark> mark = number->provenMark()) {
            std::optional<Example> &first = mark == DecimalMark::Point ? point : comma;
            if (!first)
                first = {line, text, *number};
        } else if (number->isAmbiguous() && (!unclear || (hasComma(text) && !hasComma(unclear->text)))) {
            unclear = {line, text, *number};
        }
    }
};

Evidence survey(const Job &job, Pace pace)
{
    Evidence evidence;
    for (const std::uint32_t row : job.rows) {
        pace.step(row, job.grid.rowCount());
        for (const UsedColumn &column : job.columns) {
            const std::string_view cell = isNumeric(column.target.kind) ? job.grid.cell(row, column.index) : "";
            if (std::ranges::none_of(cell, [](char c) { return c == '.' || c == ','; })
                || job.grid.isNumber(row, column.index))
                continue;
            if (!column.holdsSizes()) {
                evidence.add(job.grid.line(row), cell);
                continue;
            }
            for (const std::string_view part : splitSizes(cell))
                evidence.add(job.grid.line(row), part);
        }
    }
    return evidence;
}

Answer answerFor(const Job &job, const Example &example, DecimalMark mark)
{
    Answer answer{std::string(example.text) + " is " + example.number.under(mark).toString(), job.options};
    answer.options.decimalMark = mark;
    return answer;
}

} // namespace

void settleDecimalMark(Job &job, Pace pace)
{
    const Evidence evidence = survey(job, pace);
    Import &result = job.result;
    const bool onlyCommas = evidence.comma && !evidence.point;
    result.decimalMark = job.options.decimalMark.value_or(onlyCommas ? DecimalMark::Comma : DecimalMark::Point);
    if (const auto &stray = result.decimalMark == DecimalMark::Point ? evidence.comma : evidence.point) {
        result.warnings.push_back({Topic::DecimalMark, stray->line,
                                   inQuotes(stray->text) + " is read as "
                                       + stray->number.under(result.decimalMark).toString()
                                       + ", though the file's decimal mark is otherwise a "
                                       + (result.decimalMark == DecimalMark::Point ? "point" : "comma")});
    }
    if (job.options.decimalMark || !evidence.unclear || evidence.point.has_value() != evidence.comma.has_value())
        return;

    const Example &unclear = *evidence.unclear;
    const Answer point = answerFor(job, unclear, DecimalMark::Point);
    const Answer comma = answerFor(job, unclear, DecimalMark::Comma);
    const std::string withPoint = unclear.number.withPoint->toString();
    if (evidence.point || job.isWorkbook() || result.separator != ',') {
        result.questions.push_back({Topic::DecimalMark,
                                    unclear.line,
                                    inQuotes(unclear.text) + " may be " + withPoint + " or "
                                        + unclear.number.withComma->toString()
                                        + ", and the file does not settle its decimal mark",
                                    {point, comma}});
    } else if (unclear.text.find(',') != std::string_view::npos || !job.isOwnFormat()) {
        result.warnings.push_back({Topic::DecimalMark,
                                   unclear.line,
                                   inQuotes(unclear.text) + " is read as " + withPoint
                                       + ", since the file is comma-separated; nothing else confirms its decimal mark",
                                   {comma}});
    }
}

} // namespace loadwright::io
