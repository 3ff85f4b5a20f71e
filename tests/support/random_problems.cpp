#include "tests/support/random_problems.h"

#include "tests/support/problems.h"

namespace loadwright::test {
namespace {

std::string numbered(const char *stem, std::int64_t number) { return stem + std::to_string(number); }

void addGoalColumns(ProblemData &data, Random &random)
{
    for (Package &package : data.packages) {
        package.value = Money::whole(random.between(0, 20));
        if (data.settings.goal == Goal::Replenishment && (&package == data.packages.data() || random.chance(0.9)))
            package.demand = Rate::whole(random.between(1, 6)) / 2;
    }
    for (Compartment &compartment : data.compartments)
        compartment.cost = Money::whole(random.between(0, 15));
}

void addContentRules(ProblemData &data, Random &random)
{
    const bool access = random.chance(0.4);
    const bool separation = random.chance(0.4);
    const bool required = random.chance(0.3);
    const auto anyCompartment = [&] { return data.compartments[random.below(data.compartments.size())].id; };
    for (Package &package : data.packages) {
        if (access && random.chance(0.35))
            (random.chance(0.5) ? package.onlyIn : package.notIn).push_back(anyCompartment());
        if (separation && random.chance(0.6))
            package.group = numbered("g", random.between(0, 1));
        if (separation && random.chance(0.35))
            package.apartFrom.push_back(random.chance(0.6) ? numbered("g", random.between(0, 1))
                                                           : data.packages[random.below(data.packages.size())].id);
        package.required = required && package.quantity != unlimited && random.chance(0.3);
    }
}

void addPlacementRules(ProblemData &data, Random &random)
{
    data.settings.support =
        std::array{Share::whole(1), Share::whole(1), Share::whole(3) / 4, Share()}.at(random.below(4));
    const bool carrying = random.chance(0.5);
    const bool pressure = random.chance(0.3);
    const bool stops = random.chance(0.4);
    for (Package &package : data.packages) {
        package.rotation = std::array{Rotation(), Rotation(), Rotation::any(), Rotation::none()}.at(random.below(4));
        if (carrying && random.chance(0.6))
            package.maxLoad = kg(random.between(0, 3) * 40);
        if (pressure && random.chance(0.5))
            package.maxPressure = Pressure::whole(random.between(50, 600));
        if (stops && random.chance(0.9))
            package.stop = static_cast<int>(random.between(1, 3));
    }
    for (Compartment &compartment : data.compartments) {
        if (random.chance(0.3))
            compartment.doorHeight = *compartment.size.z - mm(random.between(0, 600));
        if (random.chance(0.3))
            compartment.envelope = {{Percent::whole(40), Percent::whole(60)},
                                    {Percent::whole(45), Percent::whole(55)},
                                    {Percent(), Percent::whole(50)}};
        if (random.chance(0.3)) {
            compartment.frontAxle = mm(random.between(-500, 400));
            compartment.rearAxle = *compartment.size.x * 3 / 4;
            compartment.maxFront = kg(random.between(200, 600));
            compartment.maxRear = kg(random.between(400, 1200));
        }
    }
    const bool layers = random.chance(0.3);
    for (Package &package : data.packages) {
        if (layers && random.chance(0.7))
            package.maxLayers = static_cast<int>(random.between(1, 3));
    }
}

} // namespace

Problem smallProblem(Goal goal, Seed seed, Rules rules)
{
    Random random(seed, static_cast<std::uint64_t>(goal));
    ProblemData data{.settings = {.goal = goal, .layout = Layout::None}};
    const std::int64_t measures = random.between(1, 3);
    if (measures == 3)
        data.extraMeasures = {"places"};

    for (Count pieces = random.between(3, 8); pieces > 0;) {
        Package package = parcel(numbered("p", pieces), random.between(0, 12), std::min(pieces, random.between(1, 3)));
        if (measures >= 2)
            package.volume = Volume::whole(random.between(0, 12)) / 10;
        if (measures == 3)
            package.uses = {Amount::whole(random.between(0, 2))};
        pieces -= *package.quantity;
        data.packages.push_back(std::move(package));
    }
    // One unlimited row at most, heavy enough to keep the search small.
    const bool endless = !minimises(goal) && random.chance(0.25);
    if (endless) {
        data.packages.back().quantity = unlimited;
        data.packages.back().weight = kg(random.between(8, 12));
    }

    const std::int64_t types = random.between(1, 3);
    for (std::int64_t c = 0; c < types; ++c) {
        Compartment compartment = van(numbered("c", c), random.between(6, 24), random.between(1, 4 - types));
        if (!endless && types == 1 && random.chance(0.4))
            compartment.count = unlimited;
        if (measures >= 2 && random.chance(0.85))
            compartment.maxVolume = Volume::whole(random.between(8, 24)) / 10;
        if (measures == 3 && random.chance(0.85))
            compartment.maxUses = {Amount::whole(random.between(2, 4))};
        data.compartments.push_back(std::move(compartment));
    }
    addGoalColumns(data, random);
    if (rules == Rules::Mixed)
        addContentRules(data, random);
    return Problem(std::move(data));
}

Problem placementProblem(Goal goal, Layout layout, Seed seed, Rules rules)
{
    Random random(seed, 10 * static_cast<std::uint64_t>(goal) + static_cast<std::uint64_t>(layout));
    ProblemData data{.settings = {.goal = goal, .layout = layout}};
    for (std::int64_t p = random.between(1, 7); p > 0; --p) {
        const Extent size{mm(100 * random.between(3, 12)), mm(100 * random.between(3, 9)),
                          mm(100 * random.between(2, 11))};
        data.packages.push_back(carton(numbered("p", p), size, random.between(0, 90), random.between(1, 9)));
    }
    for (std::int64_t c = random.between(1, 3); c > 0; --c) {
        const Extent size{mm(100 * random.between(15, 40)), mm(100 * random.between(10, 20)),
                          mm(100 * random.between(10, 20))};
        Compartment &compartment = data.compartments.emplace_back(hold(numbered("c", c), size, random.between(1, 3)));
        if (random.chance(0.5))
            compartment.maxWeight = kg(random.between(300, 1500));
    }
    addGoalColumns(data, random);
    if (rules == Rules::Mixed) {
        addContentRules(data, random);
        addPlacementRules(data, random);
    }
    return Problem(std::move(data));
}

} // namespace loadwright::test
