#include "engine/io/columns.h"

#include <algorithm>

namespace loadwright::io {
namespace {

std::vector<ColumnInfo> packageColumns()
{
    using enum CellKind;
    return {
        {"id", "Id", Text, "What the plan calls it. Empty: the name, else the row number."},
        {"name", "Name", Text, "A description."},
        {"quantity", "Quantity", Count, "A whole number of pieces, or unlimited. Empty: 1."},
        {"length", "Length", Length, "Of one piece."},
        {"width", "Width", Length, "Of one piece."},
        {"height", "Height", Length, "Of one piece."},
        {"weight", "Weight", Mass, "Of one piece. Empty: 0."},
        {"volume", "Volume", Volume, "Of one piece. Empty: from the sizes."},
        {"value", "Value", Money, "Of one piece. Empty: its volume, else its weight, else 1."},
        {"required", "Required", YesNo, "Whether it must be loaded even when the goal is the most value. Empty: no."},
        {"rotation", "Rotation", Rotation,
         "fixed, any, or a list of upright, on-side and on-end. Each stance may turn about the vertical. "
         "Empty: upright."},
        {"max_load", "Max load", Mass,
         "The weight that it may carry. 0 is fragile: nothing anywhere above it. Empty: no limit."},
        {"max_pressure", "Max pressure", Pressure, "What any point of its top may bear. Empty: no limit."},
        {"stop", "Stop", Whole, "Stop 1 is unloaded first. Empty: no order."},
        {"group", "Group", Text, "A name by which other packages can keep apart from it."},
        {"apart_from", "Apart from", List, "Groups or ids, between |, that it never shares a compartment with."},
        {"only_in", "Only in", List, "The ids, between |, of the compartments that may take it. Empty: any."},
        {"not_in", "Not in", List, "The ids, between |, of the compartments that may not take it."},
        {"destination", "Destination", Text, "Where it goes."},
        {"demand", "Demand", Number, "Pieces used at the destination per unit of time."},
    };
}

std::vector<ColumnInfo> compartmentColumns()
{
    using enum CellKind;
    const std::string least = "The least for the load's centre of gravity, in percent of the inside ";
    const std::string most = "The most for the load's centre of gravity, in percent of the inside ";
    return {
        {"id", "Id", Text, "What the plan calls it. Empty: the name, else the row number."},
        {"name", "Name", Text, "A description."},
        {"count", "Count", Count, "How many there are, or unlimited. Empty: 1."},
        {"length", "Length", Length, "Inside, from the front wall to the door."},
        {"width", "Width", Length, "Inside."},
        {"height", "Height", Length, "Inside."},
        {"max_weight", "Payload", Mass, "The weight of cargo that it may take. Empty: no limit."},
        {"max_volume", "Max volume", Volume, "The volume that it may take. Empty: from the sizes, else no limit."},
        {"cost", "Cost", Money, "Of using one. Empty: 1."},
        {"door_width", "Door width", Length, "A package's shorter level side must pass. Empty: no limit."},
        {"door_height", "Door height", Length, "A package's height, as placed, must pass. Empty: no limit."},
        {"cog_x_min", "Centre along, min", Percent, least + "length from the front wall. Empty: 0."},
        {"cog_x_max", "Centre along, max", Percent, most + "length from the front wall. Empty: 100."},
        {"cog_y_min", "Centre across, min", Percent, least + "width. Empty: 0."},
        {"cog_y_max", "Centre across, max", Percent, most + "width. Empty: 100."},
        {"cog_z_min", "Centre up, min", Percent, least + "height. Empty: 0."},
        {"cog_z_max", "Centre up, max", Percent, most + "height. Empty: 100."},
        {"front_axle", "Front axle", Length,
         "From the front wall to the front axle or the kingpin; negative when that is ahead of the wall."},
        {"rear_axle", "Rear axle", Length, "From the front wall to the middle of the rear axles."},
        {"max_front", "Max on front", Mass, "The weight of cargo that the front support may carry. Empty: no limit."},
        {"max_rear", "Max on rear", Mass, "The weight of cargo that the rear axles may carry. Empty: no limit."},
    };
}

} // namespace

const std::vector<ColumnInfo> &columnsOf(TableKind table)
{
    static const std::vector<ColumnInfo> packages = packageColumns();
    static const std::vector<ColumnInfo> compartments = compartmentColumns();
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

} // namespace loadwright::io
