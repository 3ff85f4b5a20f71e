// Joksch et al. give only the sizes of their three data sets. These are parcels whose price follows their weight and
// volume loosely, and a truck that takes about two fifths of either, up to a semi-trailer's 24 t and 90 m³.
#include "engine/study/families/families.h"

#include <algorithm>

namespace loadwright::study {
namespace {

constexpr std::int64_t heaviestKg = 120;
constexpr std::int64_t bulkiestLitres = 450;
constexpr std::int64_t trailerKg = 24'000;
constexpr std::int64_t trailerLitres = 90'000;

Volume litres(std::int64_t count) { return Volume::whole(count) / 1000; }

ProblemData makeOneTruck(const Parameters &parameters, Random &random)
{
    ProblemData data{.settings = {.goal = Goal::MostValue}};
    data.packages.resize(parameters.whole("packages"));
    std::int64_t totalKg = 0;
    std::int64_t totalLitres = 0;
    for (std::size_t p = 0; p < data.packages.size(); ++p) {
        const std::int64_t weight = random.between(1, heaviestKg);
        const std::int64_t volume = random.between(5, bulkiestLitres);
        data.packages[p] = {.id = numbered("parcel", p),
                            .weight = Mass::whole(weight),
                            .volume = litres(volume),
                            .value = Money::whole(2 * weight + volume / 2 + random.between(1, 200))};
        totalKg += weight;
        totalLitres += volume;
    }
    data.compartments.push_back({.id = "truck",
                                 .maxWeight = Mass::whole(std::clamp(totalKg * 2 / 5, heaviestKg, trailerKg)),
                                 .maxVolume = litres(std::clamp(totalLitres * 2 / 5, bulkiestLitres, trailerLitres))});
    return data;
}

} // namespace

Family oneTruckFamily()
{
    return {
        .id = "one-truck",
        .title = "One truck",
        .description = "The most valuable parcels for one truck that limits both weight and volume. Joksch et al.",
        .parameters = {{"packages", "Packages", "The paper has 15, 5,310 and 16,100.", std::int64_t{15}, 1, 1'000'000}},
        .sizeParameter = "packages",
        .paperSizes = {15, 5310, 16'100},
        .make = makeOneTruck};
}

} // namespace loadwright::study
