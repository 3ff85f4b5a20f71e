// A mixed carton has one line for each article in it, and is loaded once.
#include "engine/io/recognition/job.h"

#include <algorithm>

namespace loadwright::io {
namespace {

using FurtherLines = std::vector<std::pair<std::uint32_t, std::uint32_t>>; ///< each with its carton's first line

bool hasOwnCell(const Job &job, std::size_t row, const UsedColumn &column)
{
    return !column.isMergedUp(row) && !job.cell(row, column).empty();
}

/// An amount that every line of a carton repeats is the carton's. Amounts that differ are those of the articles.
void addAmounts(const Job &job, UsedColumn &column, const FurtherLines &lines)
{
    const bool isOfArticles = column.basis() == Basis::Article || column.field() == "value"
                              || column.target.name == "article_count"
                              || std::ranges::any_of(lines, [&](const auto &line) {
                                     return hasOwnCell(job, line.first, column)
                                            && job.cell(line.first, column) != job.cell(line.second, column);
                                 });
    for (const auto &[row, first] : lines) {
        if (!isOfArticles || !hasOwnCell(job, row, column))
            continue;
        const std::optional<double> amount = job.numberAt(row, &column);
        const std::optional<double> soFar = job.cell(first, column).empty() ? 0 : job.numberAt(first, &column);
        if (soFar && amount)
            job.derive(column, first, *soFar + *amount);
        else if (soFar)
            job.derive(column, first, std::string(job.cell(row, column))); // its fault stays in sight
    }
}

/// The carton takes the strictest rule of its articles, and all their names and remarks.
void addWords(Job &job, UsedColumn &column, const FurtherLines &lines)
{
    const std::string &name = column.target.name;
    const std::string_view strict = name == "stackable" || name == "not_fragile" ? "no" : "yes";
    const bool isListed = name == "name" || name == "handling" || name == "apart_from" || name == "not_in";
    std::vector<std::size_t> differing;
    for (const auto &[row, first] : lines) {
        const std::string ours(job.cell(first, column));
        const std::string theirs(job.cell(row, column));
        if (theirs.empty() || theirs == ours)
            continue;
        const std::optional<double> number = isNumeric(column.target.kind) ? job.numberAt(row, &column) : std::nullopt;
        const bool isLower = name.starts_with("max_") && number && number < job.numberAt(first, &column);
        const CellReading reading = job.read(row, column, theirs);
        const bool isStricter =
            column.target.kind == CellKind::YesNo && (reading.text == strict || !reading.fault.empty());
        if (ours.empty() || isLower || isStricter)
            job.derive(column, first, number ? reading.text : theirs);
        else if (isListed && (name != "name" || ours.size() < 200) && ours.size() < 10'000)
            job.derive(column, first,
                       std::string(ours).append(column.target.kind == CellKind::List ? "|" : ", ").append(theirs));
        else if (!isListed && name != "id" && column.target.kind != CellKind::YesNo && !name.starts_with("max_"))
            differing.push_back(job.grid.line(row));
    }
    remarkOn(job.result.warnings, differing,
             job.titleOf(column.index) + " differs within a mixed carton; that of its first line is used");
}

} // namespace

void joinMixedCartons(Job &job)
{
    FurtherLines lines;
    std::vector<std::size_t> lineNumbers;
    for (const auto &[row, first] : job.firstLineOf) {
        if (std::ranges::binary_search(job.rows, row) && std::ranges::binary_search(job.rows, first)) {
            lines.emplace_back(row, first);
            lineNumbers.push_back(job.grid.line(row));
        }
    }
    job.firstLineOf = {lines.begin(), lines.end()};
    if (lines.empty())
        return;
    for (UsedColumn &column : job.columns) {
        const bool isOfCarton = column.target.kind == CellKind::Length || column.target.kind == CellKind::Count;
        if (column.isAdditive() || column.target.name == "article_count")
            addAmounts(job, column, lines);
        else if (!isOfCarton)
            addWords(job, column, lines);
    }
    std::erase_if(job.rows, [&](std::uint32_t row) { return job.firstLineOf.contains(row); });
    remarkOn(job.result.notes, lineNumbers,
             "packed with line " + std::to_string(job.grid.line(lines.front().second))
                 + " in a mixed carton, which is loaded once");
}

} // namespace loadwright::io
