// The few best stacks for each cell of a grid. The one of most profit may be too heavy or too weak for its place, so a
// cell keeps some that no other covers.
#pragma once

#include "engine/placement/planar/stacks/stack.h"

namespace loadwright::planar {

/// What it costs, in steps of WorkLimit, to build a stack and offer it.
inline constexpr std::size_t stepsToOffer = 12;

/// Gathers the stacks of one cell.
class Shortlist {
public:
    struct Entry {
        Stack stack;
        StackId id = Stack::none;      ///< none until it is in the pool
        std::array<bool, 2> divisible; ///< by Direction: dividing the cell that way gives as good a stack
    };

    Shortlist(std::size_t places, bool asBases);

    /// Starts on a cell, in which a stack of less profit than this is of no use.
    void start(TileProfit needed)
    {
        m_entries.clear();
        m_needed = needed;
    }
    /// A quick test before a stack is built from a division in this direction.
    [[nodiscard]] bool mayTake(TileProfit profit, Direction direction) const
    {
        if (profit < m_needed)
            return false;
        if (m_places > 1 || m_entries.empty())
            return true;
        const Entry &best = m_entries.front();
        return profit > best.stack.profit || (profit == best.stack.profit && !best.divisible[direction]);
    }
    void offer(const Stack &stack, std::optional<Direction> division, StackId id = Stack::none);
    /// What a stack must pass to be the best so far and of use.
    [[nodiscard]] TileProfit profitToBeat() const { return std::max(bestProfit(), m_needed - 1); }
    [[nodiscard]] TileProfit bestProfit() const { return m_entries.empty() ? 0 : m_entries.front().stack.profit; }
    /// By falling profit.
    [[nodiscard]] std::vector<Entry> &entries() { return m_entries; }

private:
    void dropOne();

    std::size_t m_places;
    bool m_asBases;
    TileProfit m_needed = 0;
    std::vector<Entry> m_entries;
};

/// Its cells are filled in order, the breadths of each length in turn.
class StackGrid {
public:
    explicit StackGrid(std::size_t breadths)
        : m_breadths(breadths)
    {}

    /// Fills the next cell, and gives each entry its id.
    void append(Shortlist &shortlist, StackPool &pool);
    /// By falling profit.
    [[nodiscard]] std::span<const StackId> at(std::size_t length, std::size_t breadth) const
    {
        const std::size_t cell = length * m_breadths + breadth;
        return std::span(m_ids).subspan(m_firstId[cell], m_firstId[cell + 1] - m_firstId[cell]);
    }
    [[nodiscard]] TileProfit bestProfit(std::size_t length, std::size_t breadth) const
    {
        return m_bestProfit[length * m_breadths + breadth];
    }

private:
    std::size_t m_breadths;
    std::vector<TileProfit> m_bestProfit;
    std::vector<std::uint32_t> m_firstId{0};
    std::vector<StackId> m_ids;
};

/// A stack with one of its sizes.
struct SizedStack {
    Span size = 0;
    TileProfit profit = 0;
    StackId id = 0;
};

} // namespace loadwright::planar
