#include "engine/io/recognition/header_row.h"

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"
#include "engine/io/recognition/header_words.h"

#include <algorithm>
#include <set>

namespace loadwright::io {
namespace {

constexpr std::size_t rowsSearched = 60;
constexpr std::size_t columnsSearched = 400;

std::size_t numbersIn(const CellGrid &grid, std::size_t row)
{
    std::size_t numbers = 0;
    for (std::size_t column = 0; column < grid.usedWidth(row); ++column)
        numbers += looksNumeric(grid.cell(row, column)) ? 1 : 0;
    return numbers;
}

/// Each target counts once, a weak word half, and a unit a little.
int scoreOf(const std::vector<std::string> &texts, TableKind table, const ImportOptions &options)
{
    std::set<std::string> seen;
    int score = 0;
    for (std::size_t column = 0; column < std::min(texts.size(), columnsSearched); ++column) {
        if (mappingFor(texts[column], options)) {
            score += 4;
        } else if (const auto reading = looksNumeric(texts[column]) ? std::nullopt : readHeader(table, texts[column])) {
            const bool isNew = reading->targets.front() != "ignore" && seen.insert(reading->targets.front()).second;
            score += isNew ? (reading->certainty >= Certainty::Strong ? 4 : 2) + (reading->unit ? 1 : 0) : 0;
        }
    }
    return score;
}

Header headerAt(const CellGrid &grid, std::size_t row, TableKind table, const ImportOptions &options)
{
    Header header{row, row + 1, grid.cells(row)};
    header.score = scoreOf(header.texts, table, options);
    return header;
}

/// Rows `upper` and the next as one header. An upper cell spans the empty ones to its right, as merged cells do.
std::optional<Header> joinedHeader(const CellGrid &grid, std::size_t upper, TableKind table,
                                   const ImportOptions &options)
{
    const std::size_t lower = upper + 1;
    if (lower >= grid.rowCount() || grid.line(lower) != grid.line(upper) + 1 || numbersIn(grid, lower) > 0
        || numbersIn(grid, upper) > 0 || grid.columnCount() > columnsSearched)
        return std::nullopt;
    Header header{upper, lower + 1};
    std::string group;
    for (std::size_t column = 0; column < std::max(grid.usedWidth(upper), grid.usedWidth(lower)); ++column) {
        const std::string above(grid.cell(upper, column));
        const std::string below(grid.cell(lower, column));
        if (!above.empty() || below.empty())
            group = above;
        const std::string both = std::string(group).append(" ").append(below);
        const bool belowLeads = above.empty() || (readHeader(table, below) && !readHeader(table, above));
        header.texts.emplace_back(trimmed(!readHeader(table, both) && belowLeads ? below : both));
    }
    header.score = scoreOf(header.texts, table, options);
    return header;
}

/// With nothing understood: the first of the widest rows, if it has no numbers.
Header unknownHeader(const CellGrid &grid)
{
    std::size_t widest = 0;
    for (std::size_t row = 0; row < std::min(grid.rowCount(), rowsSearched); ++row) {
        if (grid.usedWidth(row) > 2 * grid.usedWidth(widest))
            widest = row;
    }
    return numbersIn(grid, widest) > 0 ? Header{} : Header{widest, widest + 1, grid.cells(widest)};
}

} // namespace

Header findHeader(const CellGrid &grid, TableKind table, const ImportOptions &options)
{
    if (options.headerLine == noHeader || grid.rowCount() == 0)
        return {};
    Header best;
    for (std::size_t row = 0; row < grid.rowCount() && (options.headerLine || row < rowsSearched); ++row) {
        if (options.headerLine && grid.line(row) != options.headerLine)
            continue;
        const std::size_t numbers = numbersIn(grid, row);
        if (!options.headerLine && 2 * numbers >= grid.usedWidth(row))
            continue;
        Header header = headerAt(grid, row, table, options);
        if (options.headerLine || (header.score > best.score && header.score > 4 * static_cast<int>(numbers)))
            best = std::move(header);
    }
    if (options.headerLine && !best.exists())
        throw Unreadable{*options.headerLine, "the header was said to be on this line, but it holds nothing"};
    if (!best.exists())
        return unknownHeader(grid);

    const std::size_t row = best.firstRow;
    for (std::size_t upper = row > 0 && !options.headerLine ? row - 1 : row; upper <= row; ++upper) {
        if (std::optional<Header> both = joinedHeader(grid, upper, table, options); both && both->score > best.score)
            best = std::move(*both);
    }
    return best;
}

bool namesKind(std::string_view name, TableKind table)
{
    name.remove_prefix(name.find_last_of('/') + 1);
    return std::ranges::any_of(split(wordsOf(name), ' '),
                               [&](const std::string &word) { return means(Section::Tables, word, nameOf(table)); });
}

TableKind guessKind(const CellGrid &grid, std::string_view name, const ImportOptions &options)
{
    const auto scoreAs = [&](TableKind table) {
        return findHeader(grid, table, options).score + (namesKind(name, table) ? 3 : 0);
    };
    return scoreAs(TableKind::Compartments) > scoreAs(TableKind::Packages) ? TableKind::Compartments
                                                                           : TableKind::Packages;
}

const Mapping *mappingFor(std::string_view header, const ImportOptions &options)
{
    if (options.mappingByHeader.empty() || header.empty())
        return nullptr;
    if (const auto exact = options.mappingByHeader.find(std::string(header)); exact != options.mappingByHeader.end())
        return &exact->second;
    const std::string key = keyOf(header);
    for (const auto &[text, mapping] : options.mappingByHeader) {
        if (!key.empty() && keyOf(text) == key)
            return &mapping;
    }
    return nullptr;
}

} // namespace loadwright::io
