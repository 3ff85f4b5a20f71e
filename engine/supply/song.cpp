#include "engine/supply/song.h"

#include <unordered_map>

namespace loadwright::supply {

void bisectAsSong(const Run &run, const Demands &demands,
                  const std::function<void(Truck &, const std::vector<Count> &)> &load)
{
    const auto isFeasible = [&](const Objective &time) {
        const std::vector<Count> needs = demands.needs(time);
        Truck truck(demands.model());
        load(truck, needs);
        bool feasible = true;
        for (ItemTypeIndex k = 0; k < needs.size(); ++k)
            feasible = feasible && truck.loaded(k) == needs[k];
        if (feasible || time == Objective())
            run.incumbent.offer(truck.toPlan());
        return feasible;
    };
    if (!isFeasible({}))
        return;
    offerCapacityBound(run, demands);

    constexpr int mostSteps = 64; // past the precision of a double
    const double tolerance = run.parameters.number("tolerance");
    double low = 0;
    double high = demands.longestRelaxed();
    // The tolerance may be longer than any plan lasts, so it applies only once there is a plan.
    for (int step = 0; step < mostSteps && (low == 0 || high - low >= tolerance) && !run.budget.expired(); ++step) {
        const double time = (low + high) / 2;
        (isFeasible(demands.candidateFrom(time)) ? low : high) = time;
    }
}

void offerCapacityBound(const Run &run, const Demands &demands)
{
    if (demands.model().isExact())
        run.incumbent.offerBound(demands.longestByCapacity(run.budget.share(0.2)));
}

std::vector<std::vector<ItemTypeIndex>> itemTypesByDestination(const CapacityModel &model)
{
    std::unordered_map<std::string_view, std::size_t> places;
    std::vector<std::vector<ItemTypeIndex>> destinations;
    for (ItemTypeIndex k = 0; k < model.itemTypes().size(); ++k) {
        const std::string &name = model.problem().package(model.itemTypes()[k].package).destination;
        const auto [place, isNew] = places.try_emplace(name, destinations.size());
        if (isNew)
            destinations.emplace_back();
        destinations[place->second].push_back(k);
    }
    return destinations;
}

std::vector<double> overallSizes(const CapacityModel &model)
{
    std::vector<double> sizes(model.itemTypes().size());
    for (std::size_t d = 0; d < model.dimensions(); ++d) {
        double capacity = 1;
        for (BinIndex b = 0; b < model.bins().size(); ++b)
            capacity += static_cast<double>(model.capacity(b)[d]) * static_cast<double>(model.bins()[b].count);
        for (ItemTypeIndex k = 0; k < sizes.size(); ++k)
            sizes[k] += static_cast<double>(model.size(k)[d]) / capacity;
    }
    return sizes;
}

} // namespace loadwright::supply
