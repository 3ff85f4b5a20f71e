#include "engine/rules/core/columns.h"

#include "engine/rules/core/rule_info.h"

#include <map>

namespace loadwright {
namespace {

/// Runs of columns, by RuleInfo::columnRank.
using RankedColumns = std::multimap<int, std::vector<ColumnInfo>>;

constexpr const char *idHelp = "What the plan calls it. Empty: the name, else the row number.";

RankedColumns packageColumns()
{
    using enum CellKind;
    const std::vector<ColumnInfo> first{
        {"id", "Id", Text, idHelp, &Package::id},
        {"name", "Name", Text, "A description.", &Package::name},
        {"quantity", "Quantity", Count, "A whole number of pieces, or unlimited. Empty: 1.", &Package::quantity},
        {"length", "Length", Length, "Of one piece.", SizeAlong{Axis::X}, Sign::Positive},
        {"width", "Width", Length, "Of one piece.", SizeAlong{Axis::Y}, Sign::Positive},
        {"height", "Height", Length, "Of one piece.", SizeAlong{Axis::Z}, Sign::Positive},
        {"weight", "Weight", Mass, "Of one piece. Empty: 0.", &Package::weight},
        {"volume", "Volume", Volume, "Of one piece. Empty: from the sizes.", &Package::volume},
        {"value", "Value", Money, "Of one piece. Empty: its volume, else its weight, else 1.", &Package::value}};
    return {{0, first},
            {65, {{"group", "Group", Text, "A name by which other packages can keep apart from it.", &Package::group}}},
            {70,
             {{"friction", "Friction", Number, "Its friction factor on what is under it, from 0 to 1. Empty: 0.3.",
               &Package::friction, Sign::NotNegative, true}}},
            {90,
             {{"destination", "Destination", Text, "Where it goes.", &Package::destination},
              {"demand", "Demand", Number, "Pieces used at the destination per unit of time.", &Package::demand}}}};
}

RankedColumns compartmentColumns()
{
    using enum CellKind;
    const std::vector<ColumnInfo> first{
        {"id", "Id", Text, idHelp, &Compartment::id},
        {"name", "Name", Text, "A description.", &Compartment::name},
        {"count", "Count", Count, "How many there are, or unlimited. Empty: 1.", &Compartment::count},
        {"length", "Length", Length, "Inside, from the front wall to the door.", SizeAlong{Axis::X}, Sign::Positive},
        {"width", "Width", Length, "Inside.", SizeAlong{Axis::Y}, Sign::Positive},
        {"height", "Height", Length, "Inside.", SizeAlong{Axis::Z}, Sign::Positive},
        {"max_weight", "Payload", Mass, "The weight of cargo that it may take. Empty: no limit.",
         &Compartment::maxWeight},
        {"max_volume", "Max volume", Volume, "The volume that it may take. Empty: from the sizes, else no limit.",
         &Compartment::maxVolume},
        {"cost", "Cost", Money, "Of using one. Empty: 1.", &Compartment::cost}};
    const std::vector<ColumnInfo> walls{
        {"front_wall", "Front wall holds", Mass, "The push of the load that it takes. Empty: any.",
         &Compartment::frontWall, Sign::NotNegative, true},
        {"side_wall", "Side wall holds", Mass,
         "The push that each side takes; 0 for a curtain. Empty: any, but 0 if the name says curtain.",
         &Compartment::sideWall, Sign::NotNegative, true},
        {"rear_wall", "Rear wall holds", Mass, "The push that the doors take. Empty: any.", &Compartment::rearWall,
         Sign::NotNegative, true}};
    return {{0, first}, {100, walls}};
}

std::vector<ColumnInfo> withRuleColumns(RankedColumns ranked, TableKind table)
{
    for (const RuleInfo &rule : allRules())
        ranked.emplace(rule.columnRank, rule.columns);
    std::vector<ColumnInfo> all;
    for (const auto &[rank, columns] : ranked)
        std::ranges::copy_if(columns, std::back_inserter(all),
                             [&](const ColumnInfo &column) { return column.isOf(table); });
    return all;
}

} // namespace

bool ColumnInfo::isOf(TableKind table) const
{
    const auto ignore = [](auto) {};
    return table == TableKind::Packages ? withMember<Package>(ignore) : withMember<Compartment>(ignore);
}

bool ColumnInfo::isGivenIn(const Problem &problem, const Load &load) const
{
    bool isGiven = false;
    const auto look = [&]<class Row>(const Row &row) {
        static const Row blank;
        withMember<Row>([&](auto reach) { isGiven = isGiven || std::invoke(reach, row) != std::invoke(reach, blank); });
    };
    look(problem.compartment(load.compartment));
    for (const Item &item : load.items)
        look(problem.package(item.package));
    return isGiven;
}

const std::vector<ColumnInfo> &columnsOf(TableKind table)
{
    static const auto packages = withRuleColumns(packageColumns(), TableKind::Packages);
    static const auto compartments = withRuleColumns(compartmentColumns(), TableKind::Compartments);
    return table == TableKind::Packages ? packages : compartments;
}

std::optional<ColumnInfo> columnNamed(TableKind table, std::string_view name)
{
    const std::vector<ColumnInfo> &columns = columnsOf(table);
    if (const auto found = std::ranges::find(columns, name, &ColumnInfo::name); found != columns.end())
        return *found;
    const std::string_view prefix = measurePrefix(table);
    if (!name.starts_with(prefix) || name == prefix)
        return std::nullopt;
    const std::string measure(name.substr(prefix.size()));
    if (table == TableKind::Packages)
        return ColumnInfo{std::string(name), "Uses " + measure, CellKind::Number,
                          "What one piece uses of it. Empty: 0."};
    return ColumnInfo{std::string(name), "Max " + measure, CellKind::Number,
                      "How much of it there is. Empty: no limit."};
}

std::string_view measurePrefix(TableKind table) { return table == TableKind::Packages ? "uses:" : "max:"; }

} // namespace loadwright
