#include "engine/placement/blocks/build_strategy.h"

namespace loadwright::blocks {
namespace {

constexpr double overriding = 1000;
/// Filling low spaces first lets more tops be merged before they are built on.
constexpr double pullToFloor = 20;

/// From the corners inward, which gathers the free space in the middle (Zhu and Lim 2012). Stops need the front first.
BuildStrategy cornersFirst(const FillInstance &instance, Footing footing)
{
    const bool stops = instance.guards.binds(Rule::Stops);
    BuildStrategy strategy{footing, instance.room, {!stops, true, footing == Footing::Free}};
    if (footing != Footing::Free)
        strategy.pull = {1, 1, stops ? 1 : pullToFloor};
    return strategy;
}

} // namespace

BuildStrategy frontFirst(const FillInstance &instance)
{
    return {instance.flatAxis == up ? Footing::Free : Footing::Solid,
            instance.room,
            {false, true, false},
            {overriding, 1, 2}};
}

BuildStrategy floorFirst(const FillInstance &instance, Coord height)
{
    BuildStrategy strategy = frontFirst(instance);
    strategy.room[up] = std::clamp(height, instance.smallest[up], instance.room[up]);
    strategy.pull = {2, 1, overriding};
    strategy.weights.densityPower = 1;
    return strategy;
}

std::vector<BuildStrategy> strategiesFor(const FillInstance &instance, const Scarcity &scarcity)
{
    const GuardSet &guards = instance.guards;
    const bool support = guards.binds(Rule::Support);
    std::vector<BuildStrategy> strategies{frontFirst(instance),
                                          cornersFirst(instance, support ? Footing::Solid : Footing::Free)};
    const BuildStrategy plain = strategies[guards.binds(Rule::Stops) ? 0 : 1];
    if (instance.stacks() && instance.mostOverweightKg < noLimit)
        strategies.push_back(floorFirst(instance, instance.room[up]));
    if (support && instance.problem.support() < Share::whole(1))
        strategies.push_back(cornersFirst(instance, Footing::Overhang));
    if (guards.binds(Rule::CarriedLoad) || guards.binds(Rule::Pressure)) {
        strategies.push_back(plain);
        strategies.back().weights.densityPower = 1;
    }
    if (scarcity.isEven)
        return strategies;
    for (const BlockWeights &weights :
         {BlockWeights{0, 0, false}, BlockWeights{4, 0, false}, BlockWeights{1, 0, true}, BlockWeights{12, 0, true}}) {
        if (!weights.selective || scarcity.isSelective) {
            strategies.push_back(plain);
            strategies.back().weights = weights;
        }
    }
    return strategies;
}

std::vector<BuildStrategy> spreadingStrategies(const FillInstance &instance)
{
    std::vector<BuildStrategy> strategies{floorFirst(instance, instance.room[up])};
    if (instance.flatAxis != up) {
        // An even load up to twice the highest centre of gravity just keeps it.
        const double highestCentre = instance.problem.compartment(instance.compartment).envelope.z.max.toDouble() / 100;
        const double ceiling = std::min(1.0, 2 * highestCentre) * instance.room[up];
        for (const double share : {1.0, 0.7, 0.45, 0.25}) {
            const BuildStrategy strategy = floorFirst(instance, static_cast<Coord>(share * ceiling));
            if (strategy.room != strategies.back().room)
                strategies.push_back(strategy);
        }
    }
    // Light goods first leave the dense ones for the middle, or for the door end.
    for (BuildStrategy strategy : {cornersFirst(instance, strategies.front().footing), frontFirst(instance)}) {
        strategy.weights.densityPower = -1;
        strategies.push_back(strategy);
    }
    return strategies;
}

} // namespace loadwright::blocks
