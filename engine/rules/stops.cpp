#include "engine/rules/core/rule_info.h"

#include <ranges>

namespace loadwright {
namespace {

/// Whether pieces that can be loaded are for different stops.
bool hasSeveralStops(const Problem &problem, bool isGiven)
{
    std::optional<int> first;
    for (PackageIndex p = 0; isGiven && p < problem.packages().size(); ++p) {
        const std::optional<int> &stop = problem.package(p).stop;
        const auto takes = [&](CompartmentIndex c) { return problem.fits(p, c); };
        if (!stop || stop == first || problem.quantity(p) == 0
            || std::ranges::none_of(std::views::iota(CompartmentIndex{0}, problem.compartments().size()), takes))
            continue;
        if (first)
            return true;
        first = stop;
    }
    return false;
}

/// An order that names its destinations is easily taken to be loaded in their order.
void noteMissingStops(const Problem &problem, bool isGiven, std::vector<std::string> &cautions)
{
    const auto differs = [&](const Package &p) { return p.destination != problem.package(0).destination; };
    if (!isGiven && std::ranges::any_of(problem.packages(), differs))
        cautions.emplace_back(
            "The packages have several destinations but no stop numbers, so no unloading order is kept.");
}

void checkStops(const Inspection &load)
{
    const auto stopOf = [&](ItemIndex item) { return load.package(item).stop; };
    std::vector<ItemIndex> items;
    std::copy_if(load.solid.begin(), load.solid.end(), std::back_inserter(items), stopOf);
    if (std::ranges::all_of(items, [&](ItemIndex item) { return stopOf(item) == stopOf(items.front()); }))
        return;

    const auto judge = [&](const std::vector<Facing> &pairs, Axis axis, const char *text) {
        for (const auto &[blocked, blocker] : pairs) {
            if (stopOf(blocker) > stopOf(blocked) && !load.box(blocked).meets(load.box(blocker), axis))
                load.violate(
                    Rule::Stops, {blocker, blocked},
                    {text, load.describe(blocker), *stopOf(blocker), load.describe(blocked), *stopOf(blocked)});
        }
    };
    // A piece with no stop must not hide a pair from view.
    judge(items.size() == load.solid.size() ? load.vertical : facingPairs(load.load, items, Axis::Z), Axis::Z,
          "%1, for stop %2, is above %3, for stop %4");
    judge(facingPairs(load.load, items, Axis::X), Axis::X, "%1, for stop %2, is between the door and %3, for stop %4");
}

} // namespace

RuleInfo stopsRule()
{
    return {.rule = Rule::Stops,
            .name = "stops",
            .title = "Stop order",
            .meaning = "No piece for a later stop is above a piece, or between it and the door.",
            .needs = Needs::Positions,
            .columns = {{"stop", "Stop", CellKind::Whole, "Stop 1 is unloaded first. Empty: no order.", &Package::stop,
                         Sign::Positive}},
            .columnRank = 60,
            .isActive = hasSeveralStops,
            .caution = noteMissingStops,
            .check = checkStops,
            .line = {100},
            .reason = {"it would be out of order for the stops", 60}};
}

} // namespace loadwright
