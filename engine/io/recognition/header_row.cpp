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
constexpr std::size_t mostHeaderRows = 4;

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
        } else if (texts[column].empty() || looksNumeric(texts[column])) {
            continue;
        } else if (const auto reading = readHeader(table, texts[column])) {
            const bool isNew = reading->targets.front() != "ignore" && seen.insert(reading->targets.front()).second;
            score += isNew ? (reading->certainty >= Certainty::Strong ? 4 : 2) + (reading->unit ? 1 : 0) : 0;
        } else if (const auto loose = texts.size() > 2 ? readHeaderLoosely(table, texts[column]) : std::nullopt) {
            score += loose->reading.certainty == Certainty::Strong && seen.insert(loose->reading.targets.front()).second
                         ? 2
                         : 0;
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

/// The parts of one column's header, from the top; the first `groups` of them span several columns. Those that add
/// nothing to the meaning are left out, but a part that is not understood stays, as it may be a unit.
std::string joinedText(const std::vector<std::string> &parts, std::size_t groups, TableKind table)
{
    for (std::size_t first = 0; first < parts.size(); ++first) {
        std::string text = joined({parts.begin() + static_cast<std::ptrdiff_t>(first), parts.end()}, "\n");
        const std::optional<HeaderReading> reading = readHeader(table, text);
        if (reading && first < groups && keyOf(parts[groups]) == "w" && reading->targets.front() == "weight")
            continue; // a width that stands to the right of a weight
        if (reading || (first >= groups && readHeader(table, parts[first])))
            return text;
    }
    return joined(parts, "\n");
}

/// Rows `top` to `bottom` as one header. A cell spans the empty ones to its right, as merged cells do.
std::optional<Header> joinedHeader(const CellGrid &grid, std::size_t top, std::size_t bottom, TableKind table,
                                   const ImportOptions &options)
{
    if (bottom >= grid.rowCount() || grid.line(bottom) - grid.line(top) != bottom - top)
        return std::nullopt;
    std::size_t width = 0;
    for (std::size_t row = top; row <= bottom; ++row) {
        width = std::max(width, grid.usedWidth(row));
        if (width > columnsSearched || numbersIn(grid, row) > 0)
            return std::nullopt;
    }
    Header header{top, bottom + 1};
    std::vector<std::string> spanning(bottom + 1 - top);
    for (std::size_t column = 0; column < width; ++column) {
        std::size_t firstOwn = top;
        while (firstOwn <= bottom && grid.cell(firstOwn, column).empty())
            ++firstOwn;
        std::vector<std::string> parts;
        std::size_t groups = 0;
        for (std::size_t row = top; row <= bottom; ++row) {
            std::string &part = spanning[row - top];
            if (row >= firstOwn || firstOwn > bottom)
                part = grid.cell(row, column);
            if (!part.empty())
                parts.push_back(part);
            groups += row < firstOwn && !part.empty() ? 1 : 0;
        }
        header.texts.push_back(joinedText(parts, groups, table));
    }
    header.score = scoreOf(header.texts, table, options);
    return header;
}

/// Whether the row below a header says the same in another language, or names only units: it has a different word,
/// and no figure, below each of several amounts.
bool continuesHeader(const CellGrid &grid, std::size_t row, const Header &header, TableKind table)
{
    std::set<std::string_view> words;
    std::size_t amounts = 0;
    std::size_t known = 0;
    for (std::size_t column = 0; column < header.texts.size(); ++column) {
        const std::optional<HeaderReading> reading = readHeader(table, header.texts[column]);
        const auto target = reading ? importTargetNamed(table, reading->targets.front()) : std::nullopt;
        if (const std::string_view cell = grid.cell(row, column); target && isNumeric(target->kind)) {
            ++amounts;
            known += unitNamed(cell) || readHeader(table, cell) ? 1 : 0;
            if (!cell.empty() && std::ranges::none_of(cell, isDigit))
                words.insert(cell);
        }
    }
    return (known >= 2 && 2 * known > amounts) || (amounts >= 3 && words.size() == amounts);
}

/// Whether further rows tell columns apart, as "Net" and "Gross" below "Weight" do, and spoil none.
bool saysMore(const Header &rows, const Header &fewer, TableKind table)
{
    const auto meanings = [&](const Header &header) {
        std::set<std::tuple<std::string, PackagingLevel, Packaging, bool>> found;
        for (const std::string &text : header.texts) {
            if (const std::optional<HeaderReading> reading = readHeader(table, text))
                found.emplace(reading->targets.front(), reading->level, reading->packaging, reading->isOfOne);
        }
        return found;
    };
    const auto more = meanings(rows);
    const auto less = meanings(fewer);
    return rows.firstRow <= fewer.firstRow && rows.firstDataRow >= fewer.firstDataRow && more.size() >= less.size()
           && more != less;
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
    for (std::size_t height = 2; height <= mostHeaderRows; ++height) {
        for (std::size_t top = options.headerLine ? row : row - std::min(row, height - 1); top <= row; ++top) {
            std::optional<Header> rows = joinedHeader(grid, top, top + height - 1, table, options);
            if (!rows)
                continue;
            const bool addsLastRow = top == best.firstRow && rows->firstDataRow == best.firstDataRow + 1;
            if (rows->score > best.score || (rows->score == best.score && saysMore(*rows, best, table))) {
                best = std::move(*rows);
            } else if (addsLastRow && continuesHeader(grid, best.firstDataRow, best, table)) {
                if (rows->score == best.score)
                    best.texts = std::move(rows->texts);
                ++best.firstDataRow;
            }
        }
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
