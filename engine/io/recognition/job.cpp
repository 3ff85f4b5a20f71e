#include "engine/io/recognition/job.h"

#include "engine/io/parsing/text.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace loadwright::io {

bool Job::isOwnFormat() const
{
    return std::ranges::all_of(columns, [&](const UsedColumn &column) {
        return column.target.name == "handling"
               || (column.index < header.texts.size() && header.texts[column.index].starts_with(column.target.name));
    });
}

UsedColumn *Job::find(std::string_view target)
{
    const UsedColumn *found = std::as_const(*this).find(target);
    return found ? &columns[static_cast<std::size_t>(found - columns.data())] : nullptr;
}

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

CellReading Job::read(std::size_t row, const UsedColumn &column, std::string_view typed, std::optional<Unit> unit) const
{
    const CellKind kind = column.target.kind;
    if (column.isDerivedAt(row))
        return readCell(typed, {kind});
    row = column.isMergedUp(row) ? column.mergedInto[row] : row;
    if (const std::string_view name = column.unitColumn && !unit ? grid.cell(row, *column.unitColumn) : "";
        !name.empty()) {
        unit = unitNamed(name);
        if (!unit || kindOf(*unit) != kind)
            return badCell(kind, typed, "its unit " + inQuotes(name) + " is not known");
    }
    return readCell(typed, {kind, unit ? unit : column.unit, markOf(row, column.index)});
}

std::optional<double> Job::numberAt(std::size_t row, const UsedColumn *column) const
{
    std::string_view text = column ? cell(row, *column) : std::string_view();
    if (text.empty())
        return std::nullopt;
    CellReading reading;
    if (column->unitColumn || column->unit != Units{}.of(column->target.kind) || !std::ranges::all_of(text, isDigit)) {
        reading = read(row, *column, text);
        text = reading.text;
    }
    double number = 0;
    const bool isNumber = std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc();
    return isNumber && reading.fault.empty() ? std::optional(number) : std::nullopt;
}

std::array<double, 3> Job::sidesAt(std::size_t row) const
{
    std::array<double, 3> sides{};
    const auto first = std::ranges::find_if(
        columns, [](const UsedColumn &each) { return each.holdsSizes() || each.target.name == "length"; });
    if (first != columns.end() && first->holdsSizes()) {
        const std::vector<std::string_view> parts = splitSizes(cell(row, *first));
        const std::optional<Unit> unit = parts.empty() ? std::nullopt : readCell(parts.back(), {CellKind::Length}).unit;
        for (std::size_t part = 0; part < std::min(parts.size(), sides.size()); ++part)
            sides[part] = Amount::parse(read(row, *first, parts[part], unit).text).value_or(Amount()).toDouble();
    } else {
        sides = {numberAt(row, find("length")).value_or(0), numberAt(row, find("width")).value_or(0)};
    }
    if (sides[2] == 0)
        sides[2] = numberAt(row, find("height")).value_or(0);
    return sides;
}

std::span<const std::uint32_t> Job::sample() const { return {rows.data(), std::min<std::size_t>(rows.size(), 1000)}; }

void Job::derive(UsedColumn &column, std::size_t row, std::string text) const
{
    column.derived.resize(grid.rowCount());
    column.derived[row] = std::move(text);
}

void Job::derive(UsedColumn &column, std::size_t row, double number) const
{
    constexpr int trueDigits = 15; // so that 0.1 + 0.2 is 0.3
    std::array<char, 32> text{};
    char *end = std::to_chars(text.begin(), text.end(), number, std::chars_format::general, trueDigits).ptr;
    derive(column, row, std::string(text.begin(), end));
}

void Job::ignore(const std::function<bool(const UsedColumn &)> &isUnwanted)
{
    std::erase_if(columns, [&](const UsedColumn &column) {
        const bool isOut = isUnwanted(column);
        if (isOut)
            ignored.push_back(column.index);
        return isOut;
    });
}

Remark Job::onColumns(std::string text, std::vector<Answer> answers) const
{
    return {Topic::Column, result.headerLine, std::move(text), std::move(answers)};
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

void remarkOn(std::vector<Remark> &remarks, const std::vector<std::size_t> &lines, const std::string &text, Topic topic,
              std::vector<Answer> answers)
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
    remarks.push_back(
        {topic, lines.front(), others.empty() ? text : text + " (also on " + others + ")", std::move(answers)});
}

} // namespace loadwright::io
