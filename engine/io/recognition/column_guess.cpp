#include "engine/io/recognition/column_guess.h"

#include "engine/io/parsing/cell_reader.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"

#include <algorithm>

namespace loadwright::io {
namespace {

std::vector<std::string_view> firstCells(const Job &job, std::size_t column)
{
    std::vector<std::string_view> cells;
    const std::size_t end = std::min(job.grid.rowCount(), job.header.firstDataRow + 200);
    for (std::size_t row = job.header.firstDataRow; row < end && cells.size() < 12; ++row) {
        if (const std::string_view cell = job.grid.cell(row, column); !cell.empty())
            cells.push_back(cell);
    }
    return cells;
}

/// For a column whose cells are all units of one kind, as ERP systems write beside an amount.
std::string unitTarget(const Job &job, std::size_t column, std::string_view header)
{
    const std::vector<std::string_view> cells = firstCells(job, column);
    const std::optional<Unit> first = cells.empty() ? std::nullopt : unitNamed(cells.front());
    const auto isLikeFirst = [&](std::string_view cell) {
        const std::optional<Unit> unit = unitNamed(cell);
        return unit && kindOf(*unit) == kindOf(*first);
    };
    if (!first || !std::ranges::all_of(cells, isLikeFirst))
        return {};
    const bool isAnnounced = std::ranges::any_of(
        split(wordsOf(header), ' '), [](const std::string &word) { return means(Section::Qualifiers, word, "unit"); });
    const bool mayBeCodes = std::ranges::all_of(cells, [](std::string_view cell) { return cell.size() == 1; });
    if (!isAnnounced && !header.empty() && (mayBeCodes || readHeader(job.kind(), header)))
        return {};
    const CellKind kind = kindOf(*first);
    return kind == CellKind::Length   ? "length_unit"
           : kind == CellKind::Mass   ? "weight_unit"
           : kind == CellKind::Volume ? "volume_unit"
                                      : "";
}

/// Of a header's meanings, an amount that the cells bear out, else a text, else the first unless the word is weak.
std::string targetByCells(const Job &job, std::size_t column, const HeaderReading &reading)
{
    std::string text;
    for (const std::string &name : reading.targets) {
        const std::optional<ColumnInfo> target = importTargetNamed(job.kind(), name == "depth" ? "length" : name);
        if (!target)
            return {};
        if (target->kind == CellKind::Text && text.empty())
            text = name;
        else if (target->kind != CellKind::Text && cellsSuit(job, column, *target))
            return name;
    }
    return !text.empty() || reading.certainty < Certainty::Strong ? text : reading.targets.front();
}

ColumnGuess guessColumn(const Job &job, std::size_t column)
{
    const std::string_view header = column < job.header.texts.size() ? job.header.texts[column] : std::string_view();
    const std::optional<HeaderReading> reading = readHeader(job.kind(), header);
    ColumnGuess guess{.headerUnit = reading ? reading->unit : std::nullopt};

    const auto byIndex = job.options.mapping.find(column);
    if (const Mapping *given =
            byIndex != job.options.mapping.end() ? &byIndex->second : mappingFor(header, job.options)) {
        if (!given->target.empty() && !importTargetNamed(job.kind(), given->target))
            throw Unreadable{0, inQuotes(given->target) + " is not a column of the " + std::string(nameOf(job.kind()))};
        if (const std::vector<std::string> words = split(wordsOf(header), ' '); !reading && !words.empty())
            guess.headerUnit = words.back().size() > 1 ? unitNamed(words.back()) : std::nullopt;
        guess.target = given->target;
        guess.chosenUnit = given->unit;
        guess.chosen = guess.understood = true;
    } else if (std::string units = unitTarget(job, column, header); !units.empty()) {
        guess.target = std::move(units);
        guess.understood = true;
    } else if (reading) {
        guess.target = targetByCells(job, column, *reading);
        guess.certainty = reading->certainty;
        guess.net = reading->net;
        guess.understood = true;
    }
    return guess;
}

bool hasTarget(const std::vector<ColumnGuess> &guesses, std::string_view target)
{
    return std::ranges::count(guesses, target, &ColumnGuess::target) > 0;
}

/// Three initials in a row that are those of length, width and height in Portuguese, French, Spanish or Polish.
void readInitials(const Job &job, std::vector<ColumnGuess> &guesses)
{
    const std::vector<std::string> &texts = job.header.texts;
    for (std::size_t first = 0; first + 3 <= texts.size(); ++first) {
        std::string letters;
        for (std::size_t column = first; column < first + 3; ++column) {
            const std::string words = guesses[column].chosen ? "" : wordsOf(texts[column]);
            letters += words.substr(0, words.find(' ')) + ' ';
        }
        if (letters != "c l a " && letters != "l l h " && letters != "l a a " && letters != "d s w ")
            continue;
        std::size_t column = first;
        for (const char *side : {"length", "width", "height"}) {
            const std::string rest = wordsOf(texts[column]).substr(1);
            if (const std::optional<HeaderReading> reading = readHeader(job.kind(), side + rest))
                guesses[column] = {.target = side, .headerUnit = reading->unit, .understood = true};
            ++column;
        }
    }
}

/// A depth is the side that no other column gives.
void readDepth(std::vector<ColumnGuess> &guesses)
{
    const char *side = !hasTarget(guesses, "length")   ? "length"
                       : !hasTarget(guesses, "width")  ? "width"
                       : !hasTarget(guesses, "height") ? "height"
                                                       : "";
    for (ColumnGuess &guess : guesses) {
        if (guess.target != "depth")
            continue;
        guess.target = side;
        if (guess.target == "height")
            guess.certainty = Certainty::Weak;
    }
}

/// A demand changes the goal, so sales figures are one only in a table that orders no quantities.
void readSales(std::vector<ColumnGuess> &guesses)
{
    const bool isOrder = hasTarget(guesses, "quantity");
    for (ColumnGuess &guess : guesses) {
        if (isOrder && guess.target == "demand" && guess.certainty < Certainty::Strong)
            guess = {.understood = true};
    }
}

/// Beside destinations, a product stands in many rows, so it is their name and not their id.
void readProducts(std::vector<ColumnGuess> &guesses)
{
    if (!hasTarget(guesses, "destination") || hasTarget(guesses, "name")
        || std::ranges::count(guesses, "id", &ColumnGuess::target) != 1)
        return;
    if (ColumnGuess &id = *std::ranges::find(guesses, "id", &ColumnGuess::target); id.certainty == Certainty::Weak)
        id.target = "name";
}

} // namespace

bool cellsSuit(const Job &job, std::size_t column, const ColumnInfo &target)
{
    const std::vector<std::string_view> cells = firstCells(job, column);
    const auto suits = [&](std::string_view cell) {
        if (!target.name.starts_with("sizes"))
            return readCell(cell, {target.kind}).fault.empty();
        const std::vector<std::string_view> parts = splitSizes(cell);
        return parts.size() > 1 && std::ranges::all_of(parts, looksNumeric);
    };
    return 2 * std::ranges::count_if(cells, suits) > std::ssize(cells);
}

std::vector<ColumnGuess> guessColumns(const Job &job)
{
    std::vector<ColumnGuess> guesses;
    guesses.reserve(job.grid.columnCount());
    for (std::size_t column = 0; column < job.grid.columnCount(); ++column)
        guesses.push_back(guessColumn(job, column));
    readInitials(job, guesses);
    readDepth(guesses);
    readSales(guesses);
    readProducts(guesses);
    return guesses;
}

} // namespace loadwright::io
