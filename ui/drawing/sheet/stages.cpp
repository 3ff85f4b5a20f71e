#include "ui/drawing/sheet/stages.h"

#include <algorithm>
#include <numeric>

namespace loadwright::ui::sheet {
namespace {

constexpr std::size_t smallLoad = 80;
constexpr std::size_t mostGroups = 9;
constexpr std::size_t usualStages = 11;

} // namespace

std::vector<Stage> stagesOf(const Load &load)
{
    std::vector<std::size_t> order(load.items.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t item) { return load.items[item].step; });
    const bool isSmall = order.size() <= smallLoad;
    const std::size_t enough = std::max<std::size_t>(16, order.size() / usualStages);

    std::vector<Stage> stages;
    for (const std::size_t index : order) {
        const Item &item = load.items[index];
        const auto takesIt = [&](const StepGroup &group) {
            const Item &other = load.items[group.back()];
            return other.package == item.package && other.box.size == item.box.size
                   && (!isSmall || group.back() == stages.back().items.back());
        };
        const auto isComplete = [&](const Stage &stage) {
            const bool opensWall =
                item.box.low.z.isZero() && item.box.low.x != load.items[stage.items.back()].box.low.x;
            return stage.items.size() >= (opensWall ? enough : 3 * enough)
                   || (stage.groups.size() == mostGroups && std::ranges::none_of(stage.groups, takesIt));
        };
        if (stages.empty() || isComplete(stages.back()))
            stages.emplace_back();
        Stage &stage = stages.back();
        if (const auto group = std::ranges::find_if(stage.groups, takesIt); group != stage.groups.end())
            group->push_back(index);
        else
            stage.groups.push_back({index});
        stage.items.push_back(index);
    }
    return stages;
}

} // namespace loadwright::ui::sheet
