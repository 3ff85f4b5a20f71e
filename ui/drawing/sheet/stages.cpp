#include "ui/drawing/sheet/stages.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace loadwright::ui::sheet {

std::vector<Stage> stagesOf(const Load &load)
{
    constexpr std::size_t mostRuns = 12;
    constexpr std::size_t usualStages = 11;
    std::vector<std::size_t> order(load.items.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t item) { return load.items[item].step; });
    const std::size_t enough = std::max<std::size_t>(16, order.size() / usualStages);

    std::vector<Stage> stages;
    for (const std::size_t item : order) {
        if (stages.empty() || load.items[stages.back().items.back()].package != load.items[item].package) {
            if (stages.empty() || stages.back().items.size() >= enough || stages.back().runs.size() == mostRuns)
                stages.emplace_back();
            stages.back().runs.emplace_back();
        }
        stages.back().runs.back().push_back(item);
        stages.back().items.push_back(item);
    }
    return stages;
}

std::vector<RunPattern> patternsOf(const Load &load, const StepRun &run)
{
    std::vector<RunPattern> patterns;
    std::map<std::tuple<Extent, Axis, PerAxis<Length>>, Count> lines;
    for (const std::size_t item : run) {
        const Box &box = load.items[item].box;
        auto pattern = std::ranges::find(patterns, box.size, &RunPattern::size);
        if (pattern == patterns.end())
            pattern = patterns.insert(pattern, {.size = box.size, .low = box.low});
        ++pattern->pieces;
        for (const Axis axis : allAxes) {
            PerAxis<Length> line = box.low;
            line[axis] = Length();
            pattern->inLine[axis] = std::max(pattern->inLine[axis], ++lines[{box.size, axis, line}]);
            pattern->low[axis] = std::min(pattern->low[axis], box.low[axis]);
        }
    }
    return patterns;
}

} // namespace loadwright::ui::sheet
