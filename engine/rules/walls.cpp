#include "engine/rules/core/rule_info.h"

namespace loadwright {
namespace {

void noteMissingSizes(const Problem &problem, bool /*isGiven*/, std::vector<std::string> &cautions)
{
    using std::ranges::any_of;
    if (problem.layout() == Layout::Space)
        return;
    const auto gives = [&](const auto &row) {
        return (problem.layout() == Layout::Side ? row.size.y : row.size.z).has_value();
    };
    const auto lacks = std::not_fn(gives);
    if ((any_of(problem.packages(), lacks) && any_of(problem.compartments(), gives))
        || (any_of(problem.packages(), gives) && any_of(problem.compartments(), lacks))) {
        const std::string size = problem.layout() == Layout::Side ? "width" : "height";
        cautions.push_back("Where a package or vehicle has no " + size + ", the " + size + " is not checked.");
    }
}

void checkWalls(const Inspection &load)
{
    constexpr PerAxis<const char *> nearWalls{"the front wall", "the side wall", "the floor"};
    constexpr PerAxis<const char *> farWalls{"the door", "the side wall", "the roof"};
    const Extent inside = load.space().size;
    for (ItemIndex item = 0; item < load.itemCount(); ++item) {
        const Box &box = load.box(item);
        for (const Axis axis : allAxes) {
            // In 128 bits, as a plan from a file may hold any number.
            const Int128 before = -Int128{box.low[axis].raw()};
            const Int128 beyond = Int128{box.size[axis].raw()} - before - inside[axis].raw();
            if (before <= 0 && beyond <= 0)
                continue;
            const Message excess(Message::Kind::Length, static_cast<double>(std::max(before, beyond)) / 1000);
            load.violate(Rule::Walls, {item},
                         {"%1 sticks %2 through %3", load.describe(item), excess,
                          (before > beyond ? nearWalls : farWalls)[axis]});
            break;
        }
    }
}

} // namespace

RuleInfo wallsRule()
{
    return {.rule = Rule::Walls,
            .name = "walls",
            .title = "Fit and stance",
            .meaning = "Every piece is inside the walls, clear of the others, and stands in a way that it may.",
            .needs = Needs::Positions,
            .caution = noteMissingSizes,
            .check = checkWalls,
            .line = {.rank = 80, .alsoFor = {Rule::Overlap, Rule::Rotation, Rule::Layout}},
            .reason = {"no gap is large enough", 10}};
}

} // namespace loadwright
