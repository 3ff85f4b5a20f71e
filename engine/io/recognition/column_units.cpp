#include "engine/io/parsing/text.h"
#include "engine/io/recognition/header_meaning.h"
#include "engine/io/recognition/job.h"

#include <algorithm>

namespace loadwright::io {
namespace {

/// A unit that the lines above the header name by itself, as in "All sizes in cm" but not in "40 ft container".
std::optional<std::pair<Unit, std::size_t>> unitInTitle(const Job &job, CellKind kind)
{
    for (std::size_t row = 0; row < std::min<std::size_t>(job.header.firstRow, 100); ++row) {
        std::string previous = " ";
        for (const std::string &word : split(wordsOf(joined(job.grid.cells(row), " ")), ' ')) {
            const bool isPlainWord = word == "cm" || word == "mm" || word == "kg" || word == "lbs" || word == "inches";
            const std::optional<Unit> unit =
                word != "in" && (isPlainWord || previous == "in") ? unitNamed(word) : std::nullopt;
            if (unit && kindOf(*unit) == kind && !isDigit(previous.back()))
                return std::pair(*unit, job.grid.line(row));
            previous = word;
        }
    }
    return std::nullopt;
}

/// Gives the unit to the columns of its kind that name none.
void settle(Job &job, std::optional<Unit> ImportOptions::*option, Unit &unit, std::string_view unitColumn)
{
    const CellKind kind = kindOf(unit);
    const std::optional<Unit> given = job.options.*option;
    const auto isBare = [&](const UsedColumn &column) { return column.target.kind == kind && !column.unit; };
    const auto bare = std::ranges::find_if(job.columns, isBare);
    const auto other = std::ranges::find_if(job.columns, [&](const UsedColumn &column) {
        return column.target.kind == kind && column.unit && column.unit != unit;
    });

    if (given && kindOf(*given) == kind) {
        unit = *given;
    } else if (bare == job.columns.end() || job.find(unitColumn)) {
        // Nothing is left to doubt.
    } else if (const auto titled = unitInTitle(job, kind); titled && titled->first != unit) {
        Answer usual{"they are in " + std::string(symbolOf(unit)), job.options};
        usual.options.*option = unit;
        unit = titled->first;
        job.result.warnings.push_back(
            {Topic::Unit,
             titled->second,
             "amounts with no unit are read in " + std::string(symbolOf(unit)) + ", as this line says",
             {usual}});
    } else if (other != job.columns.end()) {
        Answer alike{"it is in " + std::string(symbolOf(*other->unit)), job.options};
        alike.options.*option = other->unit;
        job.result.warnings.push_back({Topic::Unit,
                                       job.result.headerLine,
                                       job.titleOf(bare->index) + " names no unit and is read in "
                                           + std::string(symbolOf(unit)) + ", though " + job.titleOf(other->index)
                                           + " is in " + std::string(symbolOf(*other->unit)),
                                       {alike}});
    }
    const UsedColumn *units = job.find(unitColumn);
    if (units && bare != job.columns.end()) {
        job.result.notes.push_back({Topic::Unit, job.result.headerLine,
                                    job.titleOf(units->index) + " gives the unit of " + job.titleOf(bare->index)});
    }
    for (UsedColumn &column : job.columns) {
        if (isBare(column))
            column.unit = unit;
        if (units && column.target.kind == kind && !column.headerHasUnit)
            column.unitColumn = units->index;
    }
}

/// An amount for the line is in the unit of the amount for one piece, and "L, W, H (cm)" names the unit of all three.
void borrowUnits(Job &job)
{
    for (std::size_t i = job.columns.size(); i-- > 0;) {
        UsedColumn &column = job.columns[i];
        if (column.unit)
            continue;
        const auto each = std::ranges::find_if(job.columns, [&](const UsedColumn &other) {
            return column.isPerLine() && other.unit && other.field() == column.field();
        });
        const UsedColumn *next = i + 1 < job.columns.size() ? &job.columns[i + 1] : nullptr;
        if (each != job.columns.end()) {
            column.unit = each->unit;
        } else if (sideOf(column.target.name) && next && sideOf(next->target.name) && next->unit
                   && job.titleOf(column.index).size() == 3 && !job.options.lengthUnit) {
            column.unit = next->unit;
            job.result.notes.push_back({Topic::Unit, job.result.headerLine,
                                        job.titleOf(column.index) + " is read in " + std::string(symbolOf(*next->unit))
                                            + ", as the next column is"});
        }
    }
}

} // namespace

void settleUnits(Job &job)
{
    borrowUnits(job);
    Units &units = job.result.units;
    settle(job, &ImportOptions::lengthUnit, units.length, "length_unit");
    settle(job, &ImportOptions::weightUnit, units.weight, "weight_unit");
    settle(job, &ImportOptions::volumeUnit, units.volume, "volume_unit");
}

} // namespace loadwright::io
