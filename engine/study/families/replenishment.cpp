// Song et al. (2021): section 2.2, the five sizes of table 4 and the four worst cases of section 3.4.1.
// Their demands may be 0; here the least is 1, as a row without demand takes no part in the problem.
#include "engine/study/families/families.h"

namespace loadwright::study {
namespace {

constexpr const char *normal = "normal";
constexpr const char *unevenCompartments = "uneven-compartments";
constexpr const char *unevenProducts = "uneven-products";
constexpr const char *unevenDemand = "uneven-demand";
constexpr const char *smallCompartments = "small-compartments";

// The worst cases' fixed figures. They repeat when an instance is larger than the paper's.
constexpr std::array<std::int64_t, 3> unevenCapacities{200, 800, 1400};
constexpr std::array<std::int64_t, 3> unevenSizes{1, 20, 39};
constexpr std::array<std::array<std::int64_t, 3>, 2> unevenRates{{{1, 10, 35}, {1, 15, 30}}};

std::vector<Compartment> drawCompartments(const Parameters &parameters, Random &random)
{
    const std::string &scenario = parameters.choice("case");
    const std::int64_t scale = parameters.whole("size") * parameters.whole("size");
    const auto [low, high] = scenario == smallCompartments ? std::pair(100, 200) : std::pair(700, 900);
    std::vector<Compartment> compartments(parameters.whole("compartments"));
    for (std::size_t c = 0; c < compartments.size(); ++c) {
        const std::int64_t drawn = random.between(low * scale, high * scale - 1);
        compartments[c].id = numbered("compartment", c);
        compartments[c].maxVolume =
            Volume::whole(scenario == unevenCompartments ? unevenCapacities[c % 3] * scale : drawn);
    }
    return compartments;
}

ProblemData makeReplenishment(const Parameters &parameters, Random &random)
{
    const std::string &scenario = parameters.choice("case");
    const auto size = static_cast<std::size_t>(parameters.whole("size"));
    ProblemData data{.compartments = drawCompartments(parameters, random)};

    std::vector<Volume> volumes(3 * size);
    for (std::size_t product = 0; product < volumes.size(); ++product) {
        const std::int64_t drawn = random.between(15, 24);
        volumes[product] = Volume::whole(scenario == unevenProducts ? unevenSizes[product % 3] : drawn);
    }
    for (std::size_t shop = 0; shop < 2 * size; ++shop) {
        const std::int64_t low = random.between(1, 9);
        const std::int64_t high = random.between(11, 29);
        for (std::size_t product = 0; product < volumes.size(); ++product) {
            const std::int64_t drawn = random.between(low, high - 1);
            data.packages.push_back(
                {.id = numbered("product", product) + '-' + numbered("shop", shop),
                 .name = numbered("Product ", product),
                 .volume = volumes[product],
                 .destination = numbered("Shop ", shop),
                 .demand = Rate::whole(scenario == unevenDemand ? unevenRates[shop % 2][product % 3] : drawn)});
        }
    }
    return data;
}

} // namespace

Family replenishmentFamily()
{
    return {.id = "replenishment",
            .title = "Replenishment",
            .description = "One truck supplies several shops with several products, to last as long as it can. "
                           "Song et al. (2021).",
            .parameters = {{"size", "Size", "Size k has 3k products, 2k shops and capacities that grow with k².",
                            std::int64_t{1}, 1, 100},
                           {"case",
                            "Case",
                            "The usual instances, or one of the paper's four worst cases.",
                            std::string(normal),
                            0,
                            0,
                            {normal, unevenCompartments, unevenProducts, unevenDemand, smallCompartments}},
                           {"compartments", "Compartments", "How many compartments the truck has.", std::int64_t{3}, 1,
                            1000}},
            .sizeParameter = "size",
            .paperSizes = {1, 2, 3, 4, 5},
            .make = makeReplenishment};
}

} // namespace loadwright::study
