// A cell that is merged over several rows holds for each of them.
#include "engine/io/recognition/job.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace loadwright::io {

void resolveMerges(Job &job)
{
    constexpr std::size_t mostBytes = 100'000'000;
    const CellGrid &grid = job.grid;
    const auto rows = std::views::iota(static_cast<std::uint32_t>(job.header.firstDataRow),
                                       static_cast<std::uint32_t>(grid.rowCount()));
    std::vector<MergedArea> areas = grid.merges();
    std::ranges::sort(areas, {}, [](const MergedArea &area) { return std::pair(area.firstColumn, area.firstLine); });
    std::size_t bytes = 0;
    for (UsedColumn &column : job.columns) {
        std::size_t next = 0; // areas may overlap
        for (const MergedArea &area : std::ranges::equal_range(areas, column.index, {}, &MergedArea::firstColumn)) {
            const auto top =
                std::ranges::lower_bound(rows, area.firstLine, {}, [&](auto row) { return grid.line(row); });
            if (top == rows.end() || *top < next || grid.line(*top) != area.firstLine)
                continue;
            const std::size_t size = grid.cell(*top, column.index).size();
            for (next = *top + 1; next < grid.rowCount() && grid.line(next) <= area.lastLine && size > 0; ++next) {
                if (column.mergedInto.empty()) {
                    column.mergedInto.resize(grid.rowCount());
                    std::iota(column.mergedInto.begin(), column.mergedInto.end(), 0U);
                }
                column.mergedInto[next] = *top;
                bytes += size + sizeof(std::string);
            }
            if (bytes > mostBytes)
                throw Unreadable{area.firstLine, "the merged cells fill more than the limit of 100 MB"};
        }
    }
}

} // namespace loadwright::io
