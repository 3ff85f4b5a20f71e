// Fills the compartments of a PartialPlan one after another, choosing the type of each.
#pragma once

#include "engine/placement/fleet/fleet_instance.h"
#include "engine/placement/fleet/stacks.h"

namespace loadwright::fleet {

/// How the next compartment's type is chosen.
enum class TypeChoice : std::uint8_t {
    MustLoad,  ///< profit per price, even at a loss, as for pieces that must be loaded
    NetProfit, ///< profit less price, while that is positive; the profits are values
    ProfitPerPrice,
};

class Loader {
public:
    /// Without `stacks`, every load comes from the beam search.
    Loader(const FleetInstance &instance, StackLoader *stacks, int beamWidth, Budget budget)
        : m_instance(instance)
        , m_stacks(stacks)
        , m_beamWidth(beamWidth)
        , m_budget(std::move(budget))
    {}

    /// Adds waiting pieces to a load, around those that it holds.
    void topUp(PartialPlan &partial, std::size_t load, const PackageProfits &profits) const;
    void topUpAll(PartialPlan &partial, const PackageProfits &profits) const;
    /// Opens further compartments until nothing waits or none takes more. While so many rows wait that each is offered
    /// a sample of them, each thread fills one.
    void extend(PartialPlan &partial, const PackageProfits &profits, TypeChoice choice, int threads = 1) const;

private:
    /// Into how many samples the waiting rows are divided for this compartment; 1 offers it all of them.
    [[nodiscard]] std::size_t sampleCount(const PartialPlan &partial, const PackageProfits &profits,
                                          CompartmentIndex compartment) const;
    [[nodiscard]] std::vector<Offer> offersOf(const PartialPlan &partial, const PackageProfits &profits,
                                              CompartmentIndex compartment, std::size_t sample) const;
    [[nodiscard]] Load fill(const PartialPlan &partial, const Load &start, const PackageProfits &profits,
                            std::size_t sample, const Budget &budget) const;
    [[nodiscard]] std::vector<CompartmentIndex> typesToTry(const PartialPlan &partial,
                                                           const PackageProfits &profits) const;
    [[nodiscard]] std::optional<Load> nextLoad(const PartialPlan &partial, const PackageProfits &profits,
                                               TypeChoice choice, std::size_t sample, const Budget &budget) const;

    const FleetInstance &m_instance;
    StackLoader *m_stacks;
    int m_beamWidth;
    Budget m_budget;
};

} // namespace loadwright::fleet
