// The best known pattern for every rectangle of raster points, by dynamic programming over guillotine cuts (Gilmore
// and Gomory 1966; Beasley 1985) and then five-block cuts (Birgin, Lobato and Morabito 2012).
//
// With n points a side the table has n² cells. Guillotine cuts cost at most n a cell, and far less in practice, as
// only parts that no parallel cut explains are split off. On complete scales they give the best guillotine pattern.
// Copies are unlimited, and it knows of geometry alone.
#pragma once

#include "engine/placement/planar/strip_bound.h"
#include "engine/search/work_limit.h"

namespace loadwright::planar {

/// How a rectangle is filled.
struct BlockCut {
    enum class Kind : std::uint8_t { Empty, Grid, Guillotine, FiveBlock };

    Kind kind = Kind::Empty;
    Direction direction = along; ///< of a guillotine cut: the one that it divides
    std::uint16_t type = 0;      ///< of a grid of like tiles
    PointPair first{};           ///< where a guillotine cut lies, or the low corner of the middle block
    PointPair second{};          ///< the high corner of the middle block
};

class BlockTable {
public:
    /// About 80 MB.
    static constexpr std::size_t mostCells = 4'000'000;
    static constexpr std::size_t mostTypes = 1000;

    /// The sheet must outlive the table. It starts with the best grid of one tile type.
    /// `known` is the profit of some guillotine pattern: a block that is in no pattern as good may then get less than
    /// its best, which saves most of the work.
    BlockTable(const Sheet &sheet, Scales scales, TileProfit known = 0);

    /// Each returns whether it ran to its end. Five-block cuts come after guillotine cuts, and need complete scales.
    bool tryGuillotineCuts(WorkLimit &work);
    /// One five-block cut of the whole sheet, into the blocks known so far.
    bool tryOuterFiveBlockCut(WorkLimit &work);
    bool tryFiveBlockCuts(WorkLimit &work);

    [[nodiscard]] const Sheet &sheet() const { return m_sheet; }
    [[nodiscard]] const Scales &scales() const { return m_scales; }
    [[nodiscard]] bool isComplete() const { return m_scales[along].isComplete() && m_scales[across].isComplete(); }
    [[nodiscard]] PointPair whole() const { return {m_scales[along].last(), m_scales[across].last()}; }
    [[nodiscard]] Spans sizeOf(PointPair corner) const
    {
        return {m_scales[along][corner[along]], m_scales[across][corner[across]]};
    }
    [[nodiscard]] TileProfit profit(PointPair corner) const { return m_profit[cellOf(corner)]; }
    /// Has at most `maxPlacedPieces` tiles.
    [[nodiscard]] Pattern pattern(PointPair corner) const;
    [[nodiscard]] Pattern pattern() const { return pattern(whole()); }

private:
    /// A part worth splitting off in some direction.
    struct Block {
        Span size = 0;
        TileProfit profit = 0;
        PointIndex point = 0;
    };

    [[nodiscard]] std::size_t cellOf(PointPair corner) const
    {
        return corner[along] * m_scales[across].size() + corner[across];
    }
    void improve(PointPair corner, TileProfit profit, const BlockCut &cut);
    void tryGrids(PointPair corner);
    /// Returns the most that such a cut gives, and adds the cuts tried to `steps`.
    TileProfit trySplitting(PointPair corner, Direction direction, const std::vector<Block> &parts, std::size_t &steps);
    /// Cuts the whole sheet after this length, if both parts are filled by then.
    void tryHalves(PointIndex length);
    /// Visits the rectangles from small to large, and calls `more` on each after its guillotine cuts.
    template <class More>
    bool sweep(WorkLimit &work, const More &more);

    const Sheet &m_sheet;
    Scales m_scales;
    TileProfit m_known;
    std::vector<TileProfit> m_profit;
    std::vector<BlockCut> m_cuts;
};

} // namespace loadwright::planar
