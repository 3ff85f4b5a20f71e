#include "engine/io/import.h"

#include <algorithm>

namespace loadwright::io {
namespace {

std::vector<ColumnInfo> targetsOf(TableKind table)
{
    using enum CellKind;
    std::vector<ColumnInfo> targets = columnsOf(table);
    if (table == TableKind::Packages) {
        targets.insert(
            targets.end(),
            {{"total_weight", "Weight of the line", Mass, "Of all its pieces together."},
             {"total_volume", "Volume of the line", Volume, "Of all its pieces together."},
             {"total_value", "Value of the line", Money, "Of all its pieces together."},
             {"article_count", "Articles in the line", Count,
              "How many articles its cartons hold together. The cartons are loaded, not the articles."},
             {"articles_per_carton", "Articles per carton", Count,
              "With the articles in the line, it gives the number of cartons."},
             {"carton_numbers", "Carton numbers", Text, "Such as 1-20. Lines with one number are one mixed carton."},
             {"last_carton_number", "Last carton number", Text, "Where a range stands in two columns."},
             {"article_weight", "Weight of one article", Mass, "It is multiplied by the articles per carton."},
             {"article_volume", "Volume of one article", Volume, "It is multiplied by the articles per carton."},
             {"article_value", "Value of one article", Money, "It is multiplied by the articles per carton."},
             {"tare", "Tare", Mass, "The packaging of one piece. It is added to the weight."},
             {"total_tare", "Tare of the line", Mass, "The packaging of all its pieces. It is added to the weight."},
             {"uses:ldm", "Loading metres", Number, "Of one piece."},
             {"total_uses:ldm", "Loading metres of the line", Number, "Of all its pieces together."},
             {"uses:places", "Pallet places", Number, "Of one piece."},
             {"total_uses:places", "Pallet places of the line", Number, "Of all its pieces together."},
             {"handling", "Handling remarks", Text, "Text such as Do not stack, Fragile or This side up."},
             {"stackable", "Stackable", YesNo, "No means that nothing may be above it."},
             {"not_stackable", "Not stackable", YesNo, "Yes means that nothing may be above it."},
             {"fragile", "Fragile", YesNo, "Yes means that nothing may be above it."},
             {"not_fragile", "Not fragile", YesNo, "No means that nothing may be above it."},
             {"this_side_up", "This side up", YesNo, "No means that it may stand on any face."}});
    } else {
        targets.insert(targets.end(), {{"max:ldm", "Loading metres", Number, "Empty: from the inside length."},
                                       {"max:places", "Pallet places", Number, "Empty: no limit."}});
    }
    const std::string sizes = "The sizes in one cell, such as 120 x 80 x 115.";
    targets.insert(targets.end(), {{"sizes", "Length × width × height", Length, sizes},
                                   {"sizes_lhw", "Length × height × width", Length, sizes},
                                   {"sizes_wlh", "Width × length × height", Length, sizes},
                                   {"sizes_whl", "Width × height × length", Length, sizes},
                                   {"sizes_hlw", "Height × length × width", Length, sizes},
                                   {"sizes_hwl", "Height × width × length", Length, sizes},
                                   {"length_unit", "Unit of the sizes", Text, "Such as cm, row by row."},
                                   {"weight_unit", "Unit of the weights", Text, "Such as lb, row by row."},
                                   {"volume_unit", "Unit of the volume", Text, "Such as l, row by row."}});
    return targets;
}

} // namespace

const std::vector<ColumnInfo> &importTargets(TableKind table)
{
    static const std::vector<ColumnInfo> packages = targetsOf(TableKind::Packages);
    static const std::vector<ColumnInfo> compartments = targetsOf(TableKind::Compartments);
    return table == TableKind::Packages ? packages : compartments;
}

std::optional<ColumnInfo> importTargetNamed(TableKind table, std::string_view name)
{
    const std::vector<ColumnInfo> &targets = importTargets(table);
    const auto found = std::ranges::find(targets, name, &ColumnInfo::name);
    return found == targets.end() ? columnNamed(table, name) : *found;
}

} // namespace loadwright::io
