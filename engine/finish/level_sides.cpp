#include "engine/finish/passes.h"
#include "engine/placement/balance/balance.h"
#include "engine/placement/balance/centring.h"

#include <cmath>

namespace loadwright::finish {

void levelSides(const Problem &problem, Load &load)
{
    // Of the width: how far from the middle line a full payload may be before the vehicle counts as lopsided.
    constexpr int levelPercent = 3;
    const std::optional<Mass> &payload = problem.compartment(load.compartment).maxWeight;
    CargoSpace space = problem.space(load.compartment);
    if (problem.layout() == Layout::Side || !payload || space.envelope.y.isLimited())
        return;
    const placement::Centring centring(problem, load, {problem, load.compartment});
    const auto listOf = [&](const Load &arrangement) {
        return std::abs(centring.centre(arrangement, Axis::Y) / space.size.y.toDouble() - 0.5) * centring.totalWeight();
    };
    if (listOf(load) <= levelPercent / 100.0 * payload->toDouble())
        return;

    space.envelope.y = {Percent::whole(50 - levelPercent), Percent::whole(50 + levelPercent)};
    Load level = load;
    balanceWithin(problem, level, {space, problem.vehicleOf(load.compartment)});
    if (listOf(level) < listOf(load) && centring.excess(level) == 0
        && worstOverweightKg(problem, level) <= worstOverweightKg(problem, load))
        load = std::move(level);
}

} // namespace loadwright::finish
