#include "engine/io/import.h"

#include "engine/io/recognition/job.h"
#include "engine/io/recognition/sheet.h"

#include <algorithm>

namespace loadwright::io {
namespace {

int appraise(const CellGrid &sample, std::string_view sheetName, const ImportOptions &options)
{
    const ImportOptions anyLine{.mappingByHeader = options.mappingByHeader};
    const TableKind wanted = options.kind.value_or(TableKind::Packages);
    if (sheetName.empty())
        return findHeader(sample, options.kind ? wanted : guessKind(sample, {}, anyLine), anyLine).score;
    const TableKind kind = guessKind(sample, sheetName, anyLine);
    return findHeader(sample, kind, anyLine).score * (kind == wanted ? 8 : 1) * (namesKind(sheetName, wanted) ? 3 : 1);
}

void warnOfOtherKind(Job &job)
{
    const TableKind other = job.kind() == TableKind::Packages ? TableKind::Compartments : TableKind::Packages;
    if (findHeader(job.grid, other, job.options).score > job.header.score) {
        job.result.warnings.push_back({.line = job.result.headerLine,
                                       .text = "this is read as the " + std::string(nameOf(job.kind()))
                                               + ", but its headers look like those of " + std::string(nameOf(other))});
    }
}

void fillPreview(Job &job)
{
    constexpr std::size_t firstRows = 200;
    constexpr std::size_t laterBadRows = 100;
    const CellGrid &grid = job.grid;
    const auto add = [&](std::size_t row) {
        const bool isHeader = row >= job.header.firstRow && row < job.header.firstDataRow;
        const bool isData = std::ranges::binary_search(job.rows, row);
        job.result.preview.push_back({grid.line(row),
                                      isHeader ? RowRole::Header
                                      : isData ? RowRole::Data
                                               : RowRole::Skipped,
                                      grid.cells(row)});
    };
    for (std::size_t row = 0; row < std::min(grid.rowCount(), firstRows); ++row)
        add(row);
    for (const BadCell &bad : job.result.badCells) {
        if (bad.line > job.result.preview.back().line && job.result.preview.size() < firstRows + laterBadRows)
            add(job.rows[*bad.fault.row]);
    }
}

void interpret(const CellGrid &grid, const ImportOptions &options, Import &result, const Pace &pace)
{
    const std::string_view name = result.sheets.size() > 1 ? result.sheet : result.table.source;
    result.table.kind = options.kind ? *options.kind : guessKind(grid, name, options);
    Job job{grid, options, result, findHeader(grid, result.table.kind, options)};
    result.headerLine = job.header.exists() ? grid.line(job.header.firstRow) : noHeader;
    if (options.kind && options.mapping.empty())
        warnOfOtherKind(job);

    mapColumns(job);
    resolveMerges(job);
    settleUnits(job);
    selectRows(job, pace.part(0, 0.05));
    settleDecimalMark(job, pace.part(0.05, 0.2));
    if (job.kind() == TableKind::Packages)
        settleCounts(job, pace.part(0.2, 0.2));
    dropTotals(job, pace.part(0.2, 0.3));
    if (job.kind() == TableKind::Packages) {
        joinMixedCartons(job);
        settleBasis(job);
    }
    settleRivals(job, pace.part(0.3, 0.3));
    reportColumns(job);
    buildTable(job, pace.part(0.3, 0.8));
    if (job.kind() == TableKind::Packages)
        applyHandling(job, pace.part(0.8, 0.85));
    orderTable(job);
    reportBrokenCells(job);
    checkRowShapes(job);
    checkPlausibility(job, pace.part(0.85, 1));
    std::ranges::stable_sort(result.notes, {}, &Remark::line);
    std::ranges::stable_sort(result.warnings, {}, &Remark::line);
    std::ranges::stable_sort(result.badCells, {}, &BadCell::line);
    fillPreview(job);
}

} // namespace

const std::vector<std::string> &commonEncodings()
{
    static const std::vector<std::string> names{
        "UTF-8",      "UTF-16LE",    "UTF-16BE", "windows-1252", "windows-1250", "windows-1251", "windows-1254",
        "ISO-8859-2", "ISO-8859-15", "IBM850",   "macintosh",    "Shift_JIS",    "GB18030"};
    return names;
}

Import importTable(const Source &source, const ImportOptions &options, const ImportControl &control)
{
    Import result;
    const Pace pace(control);
    try {
        const Appraisal appraisal = [&](const CellGrid &sample, std::string_view name) {
            return appraise(sample, name, options);
        };
        const CellGrid grid = openSheet(source, options, appraisal, result, pace.part(0, 0.4));
        interpret(grid, options, result, pace.part(0.4, 1));
    } catch (const Unreadable &unreadable) {
        throw InputError(messageAt(result.table.source, unreadable.line, {}, unreadable.cause));
    }
    pace.report(1);
    return result;
}

} // namespace loadwright::io
