#include "engine/io/recognition/job.h"

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"

#include <algorithm>

namespace loadwright::io {

const UsedColumn *Job::find(std::string_view target) const
{
    const auto found =
        std::ranges::find_if(columns, [&](const UsedColumn &each) { return each.target.name == target; });
    return found == columns.end() ? nullptr : &*found;
}

std::string Job::titleOf(std::size_t column) const
{
    const bool hasText = column < header.texts.size() && !header.texts[column].empty();
    if (hasText && std::ranges::count(header.texts, header.texts[column]) == 1)
        return inQuotes(header.texts[column]);
    return "column " + std::to_string(column + 1) + (hasText ? " " + inQuotes(header.texts[column]) : "");
}

std::optional<double> Job::numberAt(std::size_t row, const UsedColumn &column) const
{
    const CellFormat format{column.target.kind, column.unit, markOf(row, column.index)};
    const std::optional<Amount> amount = Amount::parse(readCell(grid.cell(row, column.index), format).text);
    return amount ? std::optional(amount->toDouble()) : std::nullopt;
}

Answer Job::remap(std::string label, std::size_t column, Mapping mapping) const
{
    Answer answer{std::move(label), options};
    answer.options.mapping[column] = std::move(mapping);
    return answer;
}

std::string_view firstText(const CellGrid &grid, std::size_t row)
{
    std::size_t column = 0;
    while (grid.cell(row, column).empty())
        ++column;
    return grid.cell(row, column);
}

void remarkOn(std::vector<Remark> &remarks, const std::vector<std::size_t> &lines, const std::string &text)
{
    if (lines.empty())
        return;
    std::string others;
    if (lines.size() > 6) {
        others = std::to_string(lines.size() - 1) + " later lines";
    } else if (lines.size() > 1) {
        std::vector<std::string> numbers;
        std::transform(lines.begin() + 1, lines.end(), std::back_inserter(numbers),
                       [](std::size_t line) { return std::to_string(line); });
        others = (numbers.size() == 1 ? "line " : "lines ") + listed(numbers);
    }
    remarks.push_back({.line = lines.front(), .text = others.empty() ? text : text + " (also on " + others + ")"});
}

} // namespace loadwright::io
