// Fills the compartments of a Draft one after another, choosing the type of each.
#pragma once

#include "engine/placement/fleet/fleet_instance.h"
#include "engine/placement/fleet/stacks.h"

namespace loadwright::fleet {

/// How the next compartment's type is chosen.
enum class Choice : std::uint8_t {
    WorthPerPrice, ///< and whatever it takes, as for pieces that must be loaded
    Profit,        ///< worth less price, while that is positive; the worths are values
    ProfitPerPrice,
};

class Loader {
public:
    /// Without `stacks`, every load comes from the beam search.
    Loader(const Cargo &cargo, StackLoader *stacks, int beamWidth, Budget budget)
        : m_cargo(cargo)
        , m_stacks(stacks)
        , m_beamWidth(beamWidth)
        , m_budget(std::move(budget))
    {}

    /// Adds waiting pieces to a load, around those that it holds.
    void topUp(Draft &draft, std::size_t load, const Worths &worths) const;
    void topUpAll(Draft &draft, const Worths &worths) const;
    /// Opens further compartments until nothing waits or none takes more. While so many rows wait that each is offered
    /// a sample of them, each thread fills one.
    void extend(Draft &draft, const Worths &worths, Choice choice, int threads = 1) const;

private:
    /// Into how many samples the waiting rows are dealt for this compartment; 1 offers it all of them.
    [[nodiscard]] std::size_t sampleCount(const Draft &draft, const Worths &worths, CompartmentIndex compartment) const;
    [[nodiscard]] std::vector<Offer> offersOf(const Draft &draft, const Worths &worths, CompartmentIndex compartment,
                                              std::size_t sample) const;
    [[nodiscard]] Load fill(const Draft &draft, const Load &start, const Worths &worths, std::size_t sample,
                            const Budget &budget) const;
    [[nodiscard]] std::vector<CompartmentIndex> typesToTry(const Draft &draft, const Worths &worths) const;
    [[nodiscard]] std::optional<Load> nextLoad(const Draft &draft, const Worths &worths, Choice choice,
                                               std::size_t sample, const Budget &budget) const;

    const Cargo &m_cargo;
    StackLoader *m_stacks;
    int m_beamWidth;
    Budget m_budget;
};

} // namespace loadwright::fleet
