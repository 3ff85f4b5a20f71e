#include "engine/model/id_index.h"
#include "engine/model/problem_state.h"
#include "engine/rules/core/rule_info.h"
#include "engine/rules/core/validation.h"

#include <map>

namespace loadwright {
namespace {

/// Gives each row without an id its name, or else its row number, made unique.
template <class Record>
void fillIds(std::vector<Record> &records)
{
    if (std::none_of(records.begin(), records.end(), [](const Record &record) { return record.id.empty(); }))
        return;
    IdIndex taken = indexOf(records);
    for (std::size_t row = 0; row < records.size(); ++row) {
        Record &record = records[row];
        if (!record.id.empty())
            continue;
        record.id = record.name.empty() ? std::to_string(row + 1) : record.name;
        while (!taken.add(row))
            record.id += " (row " + std::to_string(row + 1) + ")";
    }
}

Goal chooseGoal(const ProblemData &data)
{
    const auto any = [&](auto holds) { return std::any_of(data.packages.begin(), data.packages.end(), holds); };
    if (data.settings.goal)
        return *data.settings.goal;
    if (any([](const Package &package) { return package.demand.has_value(); }))
        return Goal::Replenishment;
    return any([](const Package &package) { return package.quantity == unlimited; }) ? Goal::MostValue
                                                                                     : Goal::LeastCost;
}

Layout chooseLayout(const ProblemData &data)
{
    if (data.settings.layout)
        return *data.settings.layout;
    const auto bothGive = [&](Axis axis) {
        const auto gives = [&](const auto &record) { return record.size[axis].has_value(); };
        return std::any_of(data.compartments.begin(), data.compartments.end(), gives)
               && std::any_of(data.packages.begin(), data.packages.end(), gives);
    };
    if (!bothGive(Axis::X))
        return Layout::None;
    if (bothGive(Axis::Y))
        return bothGive(Axis::Z) ? Layout::Space : Layout::Floor;
    return bothGive(Axis::Z) ? Layout::Side : Layout::None;
}

/// Splits the classes by the cells of one more column.
void refineClasses(std::vector<std::uint32_t> &classes, const std::vector<Package> &packages, const ColumnInfo &column,
                   Likeness likeness)
{
    column.withMember<Package>([&](auto member) {
        using Cell = std::remove_cvref_t<decltype(std::invoke(member, packages[0]))>;
        std::map<std::tuple<std::uint32_t, Cell, std::string_view>, std::uint32_t> numbers;
        std::vector<const std::uint32_t *> numberOf(packages.size());
        classes.resize(packages.size());
        for (PackageIndex p = 0; p < packages.size(); ++p) {
            const Cell &cell = std::invoke(member, packages[p]);
            const bool isAlone = likeness == Likeness::SameRow && cell != Cell();
            numberOf[p] = &numbers[{classes[p], cell, isAlone ? packages[p].id : std::string_view()}];
        }
        for (std::uint32_t next = 0; auto &entry : numbers)
            entry.second = next++;
        std::ranges::transform(numberOf, classes.begin(), [](const std::uint32_t *number) { return *number; });
    });
}

bool losesChecks(const Problem &problem, RuleSet given)
{
    const auto isLost = [&](const RuleInfo &rule) {
        return given.has(rule.rule) && !rule.isCheckedUnder(problem.layout())
               && (rule.needs == Needs::Stacking || rule.columns.front().isOf(TableKind::Compartments));
    };
    return std::ranges::any_of(allRules(), isLost)
           || (!problem.hasPositions()
               && std::ranges::any_of(problem.packages(), [](const Package &p) { return p.size.x.has_value(); }));
}

} // namespace

Problem::Problem(ProblemData data)
{
    const auto state = std::make_shared<State>();
    m_state = state;
    fillIds(data.packages);
    fillIds(data.compartments);
    state->goal = chooseGoal(data);
    state->layout = chooseLayout(data);
    const RuleSet given = validate(data, goal(), layout());
    state->data = std::move(data);
    state->derive(*this);

    for (const RuleInfo &rule : allRules()) {
        const bool isGiven = given.has(rule.rule);
        if (rule.hasMeaningUnder(layout())
            && (rule.isActive ? rule.isActive(*this, isGiven) : isGiven || rule.columns.empty()))
            state->activeRules = state->activeRules | RuleSet{rule.rule};
        if (!rule.isCheckedUnder(layout()))
            continue;
        if (rule.caution)
            rule.caution(*this, isGiven, state->warnings);
        for (const ColumnInfo &column : rule.columns) {
            if (isGiven && rule.likeness != Likeness::Digested)
                refineClasses(state->ruleClassOf, packages(), column, rule.likeness);
        }
    }
    if (losesChecks(*this, given))
        state->warnings.emplace_back(
            "Without positions only capacities are checked: not shapes, doors, stacking, balance or axles.");
}

} // namespace loadwright
