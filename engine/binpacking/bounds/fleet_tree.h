// Best-first branch and bound for the cheapest whole fleet that holds the goods, divided at will. It branches on the
// bins of each type, the dearest first, and then on the bins in each role. Exponential in the roles, but not in the
// pieces.
#pragma once

#include "engine/binpacking/bounds/fleet_lp.h"

#include <map>

namespace loadwright::binpacking {

class FleetTree {
public:
    FleetTree(const Instance &instance, const FleetRelaxation &relaxation);

    /// Starts again, for fleets with so much room to spare, as a share. It starts out with none.
    void restart(double margin);
    /// Visits one node, in search of a fleet that costs less than `below` and than the best one so far.
    void step(Scaled below, const Budget &budget);

    [[nodiscard]] bool isFinished() const { return m_open.empty(); }
    /// The cheapest found since the start.
    [[nodiscard]] const RelaxedFleet &best() const { return m_best; }
    /// No packing costs less. It is exact, but 0 under a margin.
    [[nodiscard]] Scaled bound() const;
    /// Of the first node; they hold for every packing. Empty before it, and under a margin.
    [[nodiscard]] const std::optional<DualValues> &rootDualValues() const { return m_rootDualValues; }
    /// Steps taken so far, each of about a nanosecond.
    [[nodiscard]] std::int64_t work() const { return m_work + m_program.work(); }

private:
    struct Node {
        FleetRanges ranges;
        Scaled bound = 0;
    };

    [[nodiscard]] bool holdsAFleet(const FleetRanges &ranges) const;
    [[nodiscard]] Scaled boundOf(const Node &node, const FleetLpSolution &solution);
    [[nodiscard]] std::optional<std::size_t> fractionalIn(const FleetLpSolution &solution) const;
    void keepIfBest(const FleetLpSolution &solution, Scaled below);
    bool splitAround(const Node &node, const FleetLpSolution &solution);
    void split(const Node &node, std::size_t range, Count lowerMost, bool upperFirst);

    const Instance &m_instance;
    const FleetRelaxation &m_relaxation;
    FleetLp m_program;
    std::vector<std::size_t> m_branchingOrder; ///< of the ranges
    bool m_isExact = true;
    std::multimap<Scaled, FleetRanges> m_open; ///< by bound; of equals, the latest first
    Scaled m_closedBound = noPacking;          ///< the least of the nodes that are done with
    RelaxedFleet m_best;
    std::optional<DualValues> m_rootDualValues;
    std::int64_t m_work = 0;
};

} // namespace loadwright::binpacking
