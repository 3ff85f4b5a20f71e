#pragma once

#include "engine/placement/planar/flat_problem.h"
#include "engine/search/run.h"

namespace loadwright::planar {

/// Turns patterns into safe plans for the incumbent: fills their slots, rearranges them, and only then trims them.
class PatternRepair {
public:
    /// Both must outlive it.
    PatternRepair(const FlatProblem &flat, const Run &run);

    void offer(const Pattern &pattern);
    /// No load that holds what must go has more profit.
    void offerBound(TileProfit bound) const;

    /// Whether quantities, capacities or separation left slots of the latest pattern empty.
    [[nodiscard]] bool ranShort() const { return m_ranShort; }
    /// Whether the placement rules have cost any pattern a piece.
    [[nodiscard]] bool lostPieces() const { return m_lostPieces; }
    /// The pattern behind the best plan so far, with its slots filled but not yet rearranged.
    [[nodiscard]] const Pattern &bestPattern() const { return m_bestPattern; }
    /// Whether the best plan so far holds less than the pattern that it came from.
    [[nodiscard]] bool bestWasTrimmed() const { return m_bestWasTrimmed; }

private:
    [[nodiscard]] bool wouldImprove(const Load &load) const;

    const FlatProblem &m_flat;
    const Run &m_run;
    Random m_random;
    Pattern m_latest;
    Pattern m_bestPattern;
    bool m_ranShort = false;
    bool m_lostPieces = false;
    bool m_bestWasTrimmed = false;
};

} // namespace loadwright::planar
