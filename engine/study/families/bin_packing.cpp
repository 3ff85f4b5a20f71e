// Eilon and Christofides (1971): boxes of capacity 100 and sizes drawn uniformly, in one to six measures. The paper
// gives no range for the sizes, so it is a parameter. `cut` instances are the harder kind with little room to spare.
#include "engine/study/families/families.h"

#include <algorithm>

namespace loadwright::study {
namespace {

/// An item's size in each measure.
using Sizes = std::vector<std::int64_t>;

std::vector<Sizes> drawUniform(const Parameters &parameters, Random &random)
{
    const std::int64_t capacity = parameters.whole("capacity");
    const std::int64_t low = std::max<std::int64_t>(1, capacity * parameters.whole("smallest") / 100);
    const std::int64_t high = std::max<std::int64_t>(1, capacity * parameters.whole("largest") / 100);
    if (parameters.whole("smallest") > parameters.whole("largest"))
        throw Refusal("smallest: " + std::to_string(parameters.whole("smallest")) + " is more than largest, "
                      + std::to_string(parameters.whole("largest")));
    std::vector<Sizes> items(parameters.whole("items"), Sizes(parameters.whole("measures")));
    for (Sizes &item : items)
        std::ranges::generate(item, [&] { return random.between(low, high); });
    return items;
}

/// Positive parts that add up to `total`, which is at least their number.
Sizes cutInto(std::size_t parts, std::int64_t total, Random &random)
{
    Sizes cuts{0, total};
    while (cuts.size() <= parts) {
        const std::int64_t cut = random.between(1, total - 1);
        if (std::ranges::find(cuts, cut) == cuts.end())
            cuts.push_back(cut);
    }
    std::ranges::sort(cuts);
    Sizes sizes(parts);
    for (std::size_t part = 0; part < parts; ++part)
        sizes[part] = cuts[part + 1] - cuts[part];
    return sizes;
}

/// One box for every four items, each filled alike in every measure and cut into three to five.
std::vector<Sizes> drawCut(const Parameters &parameters, Random &random)
{
    const auto count = static_cast<std::size_t>(parameters.whole("items"));
    std::vector<std::size_t> partsByBox(count / 4, 4);
    if (count % 4 != 0)
        partsByBox.push_back(count % 4);
    for (std::size_t box = 0; box + 1 < count / 4; box += 2) {
        if (random.chance(2.0 / 3)) {
            --partsByBox[box];
            ++partsByBox[box + 1];
        }
    }
    const std::int64_t filled = parameters.whole("capacity") * parameters.whole("fill") / 100;
    std::vector<Sizes> items;
    for (const std::size_t parts : partsByBox) {
        const std::size_t first = items.size();
        items.resize(first + parts);
        for (std::int64_t measure = 0; measure < parameters.whole("measures"); ++measure) {
            const Sizes sizes = cutInto(parts, filled, random);
            for (std::size_t part = 0; part < parts; ++part)
                items[first + part].push_back(sizes[part]);
        }
    }
    random.shuffle(items);
    return items;
}

Package packageOf(std::size_t index, const Sizes &sizes)
{
    Package package{.id = numbered("item", index), .weight = Mass::whole(sizes[weightMeasure])};
    if (sizes.size() > volumeMeasure)
        package.volume = Volume::whole(sizes[volumeMeasure]);
    for (MeasureIndex measure = volumeMeasure + 1; measure < sizes.size(); ++measure)
        package.uses.push_back(Amount::whole(sizes[measure]));
    return package;
}

ProblemData makeBinPacking(const Parameters &parameters, Random &random)
{
    const std::int64_t capacity = parameters.whole("capacity");
    const auto measures = static_cast<std::size_t>(parameters.whole("measures"));
    ProblemData data;
    Compartment box{.id = "box", .count = unlimited, .maxWeight = Mass::whole(capacity)};
    if (measures > volumeMeasure)
        box.maxVolume = Volume::whole(capacity);
    for (MeasureIndex measure = volumeMeasure + 1; measure < measures; ++measure) {
        data.extraMeasures.push_back(numbered("measure", measure));
        box.maxUses.emplace_back(Amount::whole(capacity));
    }
    data.compartments.push_back(box);
    const auto draw = parameters.choice("draw") == "cut" ? drawCut : drawUniform;
    for (const Sizes &sizes : draw(parameters, random))
        data.packages.push_back(packageOf(data.packages.size(), sizes));
    return data;
}

} // namespace

Family binPackingFamily()
{
    return {
        .id = "bin-packing",
        .title = "Bin packing",
        .description = "The fewest equal boxes that hold every item, in one to six measures. "
                       "Eilon and Christofides (1971).",
        .parameters = {{"items", "Items", "How many items there are.", std::int64_t{30}, 1, 1'000'000},
                       {"measures", "Measures", "Weight, then volume, then further measures.", std::int64_t{1}, 1, 6},
                       {"capacity", "Capacity", "Of a box, in each measure.", std::int64_t{100}, 10, 1'000'000},
                       {"draw",
                        "Sizes",
                        "Drawn uniformly, or by cutting one box for every four items.",
                        std::string("uniform"),
                        0,
                        0,
                        {"uniform", "cut"}},
                       {"smallest", "Smallest (%)", "The least uniform size, in percent of a box.", std::int64_t{1}, 0,
                        100},
                       {"largest", "Largest (%)", "The greatest uniform size, in percent of a box.", std::int64_t{60},
                        1, 100},
                       {"fill", "Fill (%)", "How full the boxes are before they are cut.", std::int64_t{96}, 50, 100}},
        .sizeParameter = "items",
        .paperSizes = {10, 15, 20, 25, 30, 35, 40, 50},
        .make = makeBinPacking};
}

} // namespace loadwright::study
