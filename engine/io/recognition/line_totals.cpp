// An order often gives an amount both for one piece and for the line. The first is read, and the second checks it.
#include "engine/io/recognition/job.h"

#include <cmath>

namespace loadwright::io {
namespace {

/// Either figure may have been rounded.
constexpr double lineTolerance = 0.02;

void checkLineTotal(Job &job, UsedColumn total, Pace pace)
{
    const UsedColumn &each = *job.find(total.target.name.substr(total.target.name.find('_') + 1));
    const UsedColumn *quantity = job.find("quantity");
    if (!total.unit)
        total.unit = each.unit;

    std::vector<std::size_t> lines;
    for (const std::uint32_t row : job.rows) {
        pace.step(row, job.grid.rowCount());
        const std::optional<double> stated = job.numberAt(row, total);
        const double pieces = quantity ? job.numberAt(row, *quantity).value_or(1) : 1;
        if (stated && std::abs(job.numberAt(row, each).value_or(0) * pieces - *stated) > lineTolerance * *stated)
            lines.push_back(job.grid.line(row));
    }
    const std::string totalTitle = job.titleOf(total.index);
    const std::string eachTitle = job.titleOf(each.index);
    if (lines.empty()) {
        job.result.notes.push_back(
            {Topic::Column, job.result.headerLine, eachTitle + " is used, and " + totalTitle + " agrees with it"});
        return;
    }
    remarkOn(job.result.warnings, lines, totalTitle + " is not the quantity times " + eachTitle + ", which is used");
    Remark &warning = job.result.warnings.back();
    warning.topic = Topic::Column;
    warning.answers.push_back(job.remap("use " + totalTitle, total.index, {total.target.name}));
}

} // namespace

void checkLineTotals(Job &job, const Pace &pace)
{
    for (const UsedColumn &total : job.lineTotals)
        checkLineTotal(job, total, pace);
}

} // namespace loadwright::io
