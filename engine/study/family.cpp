#include "engine/study/family.h"

#include "engine/study/families/families.h"

namespace loadwright {

const std::vector<Family> &families()
{
    static const std::vector<Family> all{study::replenishmentFamily(), study::multipleKnapsackFamily(),
                                         study::binPackingFamily(), study::oneTruckFamily()};
    return all;
}

const Family &familyNamed(std::string_view id)
{
    std::string known;
    for (const Family &family : families()) {
        if (family.id == id)
            return family;
        known += (known.empty() ? "" : ", ") + family.id;
    }
    throw Refusal("there is no family '" + std::string(id) + "'; the families are " + known);
}

ProblemData generateProblem(std::string_view family, const ParameterTexts &parameters, Seed seed)
{
    // Solvers draw from the low streams, and are often run with the seed that made the instance.
    constexpr std::uint64_t instanceStream = 1U << 20U;
    const Family &named = familyNamed(family);
    Random random(seed, instanceStream);
    return named.make(Parameters(named.parameters, parameters), random);
}

} // namespace loadwright
