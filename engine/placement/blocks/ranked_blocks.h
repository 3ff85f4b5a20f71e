// A block set ranked by one taste, with bit sets that tell, 64 blocks at a time, which fit a space and which can still
// be made of the pieces left. The bit sets may say yes wrongly but never no, which lets them be coarse when large.
#pragma once

#include "engine/placement/blocks/block_set.h"
#include "engine/placement/blocks/build_strategy.h"
#include "engine/placement/blocks/fit_filter.h"

namespace loadwright::blocks {

class Palette {
public:
    struct Entry {
        Size size{};
        float merit = 0;    ///< no place gives it a higher score
        Coord headroom = 0; ///< about how high the cargo on it can be
        BlockIndex block = 0;
    };

    Palette(const Cargo &cargo, const BlockSet &blocks, const Scarcity &scarcity, const Taste &taste);

    [[nodiscard]] const BlockSet &blocks() const { return m_blocks; }
    /// By falling merit. Bit n of each bit set stands for entry n.
    [[nodiscard]] const std::vector<Entry> &entries() const { return m_entries; }
    [[nodiscard]] std::size_t words() const { return m_words; }
    [[nodiscard]] const SizeTable &sizes() const { return m_sizes; }
    [[nodiscard]] const PieceSieve &sieve() const { return m_sieve; }
    /// No entry in an earlier word fits a space of this size.
    [[nodiscard]] std::size_t firstWord(const Size &space) const;
    /// Clears the entries that need more of the kind than is left.
    void restrict(std::vector<Word> &usable, KindIndex kind, std::int32_t left) const;
    /// The most of a length that pieces in a row can fill (Zhu and Lim 2012).
    [[nodiscard]] Coord fillable(int axis, Coord length) const
    {
        return length - m_waste[axis][length >> m_wasteShift[axis]];
    }
    /// The entries in the order in which they come into use: the last stop first, then any that must go low.
    [[nodiscard]] const std::vector<std::vector<std::uint32_t>> &tiers() const { return m_tiers; }

private:
    struct User {
        std::uint32_t entry = 0;
        std::int32_t pieces = 0;
    };
    /// The entries that need a kind: listed where they are few, else as one bit set for 0 pieces left, one for 1, and
    /// so on.
    struct Stock {
        std::size_t start = 0; ///< in `m_users`, or else in `m_makeable`
        std::size_t users = 0;
        std::int32_t levels = 0; ///< 0 when they are listed
    };

    void rank(const Cargo &cargo, const Scarcity &scarcity, const Taste &taste);
    void indexSizes(const Cargo &cargo);
    void layOutStock(const Cargo &cargo);
    void indexStock(const Cargo &cargo);
    void tabulateWaste(const Cargo &cargo, int axis);
    void sortIntoTiers(const Cargo &cargo, const Scarcity &scarcity, const Taste &taste);

    const BlockSet &m_blocks;
    std::vector<Entry> m_entries;
    std::vector<std::uint32_t> m_entryOf; ///< by block
    std::size_t m_words = 0;
    std::vector<double> m_leastVolume; ///< of the entries up to the end of each word
    SizeTable m_sizes;
    PieceSieve m_sieve;
    std::vector<Stock> m_stock;
    std::vector<User> m_users;
    std::vector<Word> m_makeable;
    std::array<std::vector<Coord>, 3> m_waste;
    std::array<int, 3> m_wasteShift{};
    std::vector<std::vector<std::uint32_t>> m_tiers;
};

} // namespace loadwright::blocks
