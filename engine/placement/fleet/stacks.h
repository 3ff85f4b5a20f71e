// Loads pieces of one footprint in stacks on a pallet pattern, which finds the pinwheel floors that blocks miss.
#pragma once

#include "engine/placement/blocks/fill.h"

#include <map>
#include <mutex>

namespace loadwright::fleet {

/// Remembers its patterns. Any thread may use it.
class StackLoader {
public:
    explicit StackLoader(const Problem &problem)
        : m_problem(problem)
    {}

    /// A load that passes checkLoad(); empty where no footprint makes up most of the offers' profit.
    [[nodiscard]] Load load(CompartmentIndex compartment, const std::vector<Offer> &offers, const Budget &budget);

private:
    using Footprint = std::pair<Length, Length>; ///< the shorter side first

    [[nodiscard]] std::vector<Box> patternFor(CompartmentIndex compartment, PackageIndex package, const Extent &size,
                                              const Budget &budget);

    const Problem &m_problem;
    std::mutex m_mutex;
    std::map<std::tuple<CompartmentIndex, Footprint, bool>, std::vector<Box>> m_patterns;
};

} // namespace loadwright::fleet
