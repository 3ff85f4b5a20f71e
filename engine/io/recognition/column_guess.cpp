#include "engine/io/recognition/column_guess.h"

#include "engine/io/packing/carton_numbers.h"
#include "engine/io/parsing/text.h"
#include "engine/io/parsing/vocabulary.h"
#include "engine/io/recognition/header_meaning.h"

#include <algorithm>

namespace loadwright::io {
namespace {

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
    ColumnGuess guess{.reading = reading.value_or(HeaderReading{})};

    const auto byIndex = job.options.mapping.find(column);
    if (const Mapping *given =
            byIndex != job.options.mapping.end() ? &byIndex->second : mappingFor(header, job.options)) {
        if (!given->target.empty() && !importTargetNamed(job.kind(), given->target))
            throw Unreadable{0, inQuotes(given->target) + " is not a column of the " + std::string(nameOf(job.kind()))};
        if (const std::vector<std::string> words = split(wordsOf(header), ' '); !reading && !words.empty())
            guess.reading.unit = words.back().size() > 1 ? unitNamed(words.back()) : std::nullopt;
        guess.target = given->target;
        guess.chosenUnit = given->unit;
        guess.reading.certainty = Certainty::Exact;
        guess.chosen = guess.understood = true;
    } else if (std::string units = unitTarget(job, column, header); !units.empty()) {
        guess = {.target = std::move(units), .understood = true};
    } else if (reading) {
        guess.target = targetByCells(job, column, *reading);
        guess.understood = !guess.target.empty() || reading->targets.front() == "ignore";
    }
    return guess;
}

/// A header with a word that is not known counts where that word is a translation, or where it stands beside the
/// name of a side or of an amount with its unit, and no other column gives the same.
void readFurtherWords(const Job &job, std::vector<ColumnGuess> &guesses)
{
    std::map<std::size_t, LooseReading> loose;
    int translations = 0;
    int sides = 0;
    for (std::size_t column = 0; column < std::min<std::size_t>(job.header.texts.size(), 400); ++column) {
        if (const auto found =
                guesses[column].understood ? std::nullopt : readHeaderLoosely(job.kind(), job.header.texts[column])) {
            translations += found->isTranslation ? 1 : 0;
            sides += sideOf(found->reading.targets.front()) ? 1 : 0;
            loose.emplace(column, *found);
        }
    }
    const std::vector<ColumnGuess> known = loose.empty() ? std::vector<ColumnGuess>() : guesses;
    for (const auto &[column, found] : loose) {
        ColumnGuess guess{targetByCells(job, column, found.reading), found.reading, std::nullopt, false, true};
        const std::string field = fieldOf(guess.target);
        const bool isSize = sideOf(field) || field == "sizes";
        const bool isNew = guess.reading.certainty == Certainty::Strong && !hasField(known, field)
                           && !(isSize && (hasField(known, "sizes") || hasField(known, "length")))
                           && std::ranges::any_of(firstCells(job, column), looksNumeric);
        if ((found.isTranslation && translations > 1) || (isNew && isSize && (sides > 1 || field == "sizes"))) {
            guesses[column] = std::move(guess);
        } else if (isNew && guess.reading.unit && (isSize || field == "weight" || field == "volume")) {
            guess.reading.certainty = Certainty::Fair;
            guesses[column] = std::move(guess);
        }
    }
}

/// "Gross" or "Net" alone is a weight beside a weight. On an invoice it may as well be a price.
void readGrossAndNet(std::vector<ColumnGuess> &guesses)
{
    const auto isWeight = [](const ColumnGuess &guess) { return fieldOf(guess.target) == "weight"; };
    const auto sibling = std::ranges::find_if(guesses, [&](const ColumnGuess &guess) {
        return isWeight(guess) && guess.reading.certainty >= Certainty::Strong
               && guess.reading.packaging != Packaging::Unstated;
    });
    const bool isInvoice = hasField(guesses, "value");
    for (ColumnGuess &guess : guesses) {
        HeaderReading &reading = guess.reading;
        if (!isWeight(guess) || reading.certainty >= Certainty::Strong || reading.packaging == Packaging::Unstated
            || reading.unit)
            continue;
        if (sibling != guesses.end() && sibling->reading.packaging != reading.packaging) {
            reading.certainty = Certainty::Strong;
            reading.unit = sibling->reading.unit;
        } else if (isInvoice) {
            guess = {};
        }
    }
}

/// A column of cartons numbers them where it holds ranges, or where its bare header stands above 1, 2, 3.
void readNumbering(const Job &job, std::size_t column, ColumnGuess &guess)
{
    if (guess.target == "carton_numbers" && (guess.chosen || guess.reading.level < PackagingLevel::Carton)) {
        guess.reading.level = std::max(guess.reading.level, PackagingLevel::Carton);
        guess.reading.isNumbering = true;
    }
    if (guess.chosen || guess.reading.level < PackagingLevel::Carton
        || std::ranges::count(guess.reading.targets, "quantity") == 0)
        return;
    const std::vector<std::string_view> cells = firstCells(job, column);
    bool hasRange = false;
    bool runsOn = guess.reading.certainty == Certainty::Weak && cells.size() > 1;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::optional<CartonNumbers> numbers = cartonNumbersIn(cells[i]);
        const std::optional<CartonNumbers> before = i == 0 ? numbers : cartonNumbersIn(cells[i - 1]);
        hasRange = hasRange
                   || (numbers && numbers->count > 1
                       && (i == 0 ? numbers->first == 1 : before && numbers->first == before->last + 1));
        if (numbers && before)
            runsOn = runsOn && numbers->first >= before->first && numbers->first <= before->last + 1;
    }
    if (hasRange || (runsOn && cells.front() != cells.back())) {
        guess.target = "carton_numbers";
        guess.reading.isNumbering = true;
    }
}

/// A capacity with no unit is the limit that no other column gives. Failing that, no vehicle holds 130 m³.
void readCapacity(const Job &job, std::size_t column, std::vector<ColumnGuess> &guesses)
{
    ColumnGuess &guess = guesses[column];
    const std::vector<std::string_view> cells = firstCells(job, column);
    if (guess.chosen || guess.reading.targets.size() < 2 || !guess.target.starts_with("max_")
        || std::ranges::any_of(cells, [](std::string_view cell) {
               return readCell(cell, {CellKind::Mass}).unit || readCell(cell, {CellKind::Volume}).unit;
           }))
        return;
    const bool isLarge = std::ranges::any_of(cells, [](std::string_view cell) {
        const std::optional<TypedNumber> number = scanNumber(cell);
        return number
               && std::max(number->under(DecimalMark::Point).toDouble(), number->under(DecimalMark::Comma).toDouble())
                      >= 130;
    });
    guess.target.clear();
    if (hasField(guesses, "max_weight") || hasField(guesses, "volume_unit"))
        guess.target = "max_volume";
    else if (hasField(guesses, "max_volume") || hasField(guesses, "weight_unit") || job.options.weightUnit || isLarge)
        guess.target = "max_weight";
    else
        guess.understood = false;
}

/// A demand changes the goal, so sales figures are one only in a table that orders no quantities.
void readSales(std::vector<ColumnGuess> &guesses)
{
    const bool isOrder = hasField(guesses, "quantity");
    for (ColumnGuess &guess : guesses) {
        if (isOrder && guess.target == "demand" && guess.reading.certainty < Certainty::Strong)
            guess = {.understood = true};
    }
}

/// Beside destinations, a product stands in many rows, so it is their name and not their id.
void readProducts(std::vector<ColumnGuess> &guesses)
{
    if (!hasField(guesses, "destination") || hasField(guesses, "name")
        || std::ranges::count(guesses, "id", &ColumnGuess::target) != 1)
        return;
    if (ColumnGuess &id = *std::ranges::find(guesses, "id", &ColumnGuess::target);
        id.reading.certainty == Certainty::Weak)
        id.target = "name";
}

} // namespace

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

bool hasField(const std::vector<ColumnGuess> &guesses, std::string_view field)
{
    return std::ranges::any_of(guesses, [&](const ColumnGuess &guess) { return fieldOf(guess.target) == field; });
}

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
    readFurtherWords(job, guesses);
    guessSides(job, guesses);
    readGrossAndNet(guesses);
    for (std::size_t column = 0; column < std::min<std::size_t>(job.header.texts.size(), 400); ++column) {
        if (job.kind() == TableKind::Packages)
            readNumbering(job, column, guesses[column]);
        else
            readCapacity(job, column, guesses);
    }
    readSales(guesses);
    readProducts(guesses);
    return guesses;
}

} // namespace loadwright::io
