// The best five-block cut of one rectangle: four blocks that wheel around a fifth (Birgin, Lobato and Morabito 2012).
//
// There are n⁴ such cuts for n points a side. Three arguments leave few of them to try, and lose none that could
// improve the whole sheet: a half turn gives the same cut; an outer block that could shrink at no loss should give the
// room to the middle one; and the blocks together must waste less than the best pattern does.
#pragma once

#include "engine/placement/planar/patterns/block_table.h"

namespace loadwright::planar {

class FiveBlockSearch {
public:
    explicit FiveBlockSearch(const BlockTable &table);

    /// Reads the table's profit of all smaller rectangles. The cut is empty unless it beats the table's own.
    [[nodiscard]] std::pair<TileProfit, BlockCut> best(PointPair corner, WorkLimit &work);

private:
    /// One or two blocks, and the place in `m_cuts[across]` of the first one's breadth.
    struct Blocks {
        std::size_t breadth = 0;
        TileProfit profit = 0;
        double waste = 0;
    };

    /// What the rectangle could hold at the best density, less this profit.
    [[nodiscard]] double wasteOf(PointPair corner, TileProfit profit) const;
    void listBlocks();
    /// The pairs of a lying block and the standing one beyond it, given the places of their lengths.
    void listHalves(std::size_t lying, std::size_t standing, std::vector<Blocks> &halves) const;
    void joinHalves(std::size_t first, std::size_t second, std::pair<TileProfit, BlockCut> &best);

    const BlockTable &m_table;
    StripBound m_bound;
    double m_density;
    double m_allowedWaste = 0;
    std::array<std::vector<PointIndex>, 2> m_cuts;
    std::vector<std::vector<Blocks>> m_lying; ///< by length: those that need all their breadth
    std::vector<double> m_standingWaste;      ///< by length and breadth; infinite unless it needs all its length
    std::vector<Blocks> m_lowHalves;
    std::vector<Blocks> m_highHalves;
};

} // namespace loadwright::planar
