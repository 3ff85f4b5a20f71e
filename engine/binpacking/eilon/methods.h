// The three methods of Eilon and Christofides, "The Loading Problem" (1971). All place one piece at a time.
#pragma once

#include "engine/binpacking/cheapest_packing.h"
#include "engine/binpacking/open_bin.h"
#include "engine/search/algorithm.h"

namespace loadwright::binpacking {

/// Method II: each piece, from the largest down, goes to the box with the least space that takes it. The reshuffle
/// runs it again with a piece sent elsewhere. One run takes O(pieces × log boxes) in one measure; a reshuffle with k
/// points of departure takes up to (pieces × boxes)^k runs.
[[nodiscard]] Algorithm eilonAlgorithm();
/// Method I: implicit enumeration of the zero-one program, from method II's packing. Exact and exponential.
[[nodiscard]] Algorithm zeroOneAlgorithm();
/// The random trials of their table 2. A trial takes up to O(pieces × boxes).
[[nodiscard]] Algorithm randomTrialsAlgorithm();

/// What the three share: the instance, the paper's bound N0, and the way to the incumbent.
class LoadingProblem {
public:
    explicit LoadingProblem(const Run &run);

    [[nodiscard]] const Instance &instance() const { return m_instance; }
    [[nodiscard]] CheapestPacking &cheapest() { return m_cheapest; }
    [[nodiscard]] const Budget &budget() const;
    /// The packing may leave pieces out.
    void offer(const std::vector<OpenBin> &boxes);
    /// Passes on a proof, if the cheapest packing has one.
    void finish();

private:
    const Run &m_run;
    CapacityModel m_model;
    Instance m_instance;
    CheapestPacking m_cheapest;
};

struct HeuristicOptions {
    bool exactFill = true;    ///< steps 2, 3 and 6
    bool eachMeasure = false; ///< ordering (i), in place of the equivalent measure of (ii)
    int departures = 0;       ///< 0: no reshuffle
};

void loadByHeuristic(LoadingProblem &loading, const HeuristicOptions &options);

/// The objection of a method that takes at most so many pieces.
[[nodiscard]] std::optional<std::string> tooManyPieces(const Problem &problem, Count most);

} // namespace loadwright::binpacking
