// A block set ranked by one set of weights, with bit sets that tell, 64 blocks at a time, which fit a space and which
// can still be made of the pieces left. The bit sets may say yes wrongly but never no, which lets them be coarse when
// large.
#pragma once

#include "engine/placement/blocks/block_set.h"
#include "engine/placement/blocks/build_strategy.h"
#include "engine/placement/blocks/fit_filter.h"

namespace loadwright::blocks {

class RankedBlocks {
public:
    struct Entry {
        Size size{};
        float merit = 0;    ///< no place gives it a higher score
        Coord headroom = 0; ///< about how high the cargo on it can be
        BlockIndex block = 0;
    };

    RankedBlocks(const FillInstance &instance, const BlockSet &blocks, const Scarcity &scarcity,
                 const BlockWeights &weights);

    [[nodiscard]] const BlockSet &blocks() const { return m_blocks; }
    /// By falling merit. Bit n of each bit set stands for entry n.
    [[nodiscard]] const std::vector<Entry> &entries() const { return m_entries; }
    [[nodiscard]] std::size_t words() const { return m_words; }
    [[nodiscard]] const SizeTable &sizes() const { return m_sizes; }
    [[nodiscard]] const FitFilter &fitFilter() const { return m_fitFilter; }
    /// No entry in an earlier word fits a space of this size.
    [[nodiscard]] std::size_t firstWord(const Size &space) const;
    /// Clears the entries that need more of the type than is left.
    void restrict(std::vector<Word> &usable, BoxTypeIndex type, std::int32_t left) const;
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
    /// The entries that need a type: listed where they are few, else as one bit set for 0 pieces left, one for 1, and
    /// so on.
    struct TypeUsers {
        std::size_t start = 0; ///< in `m_users`, or else in `m_makeable`
        std::size_t users = 0;
        std::int32_t levels = 0; ///< 0 when they are listed
    };

    void rank(const FillInstance &instance, const Scarcity &scarcity, const BlockWeights &weights);
    void indexSizes(const FillInstance &instance);
    void layOutUsers(const FillInstance &instance);
    void indexUsers(const FillInstance &instance);
    void tabulateWaste(const FillInstance &instance, int axis);
    void sortIntoTiers(const FillInstance &instance, const Scarcity &scarcity, const BlockWeights &weights);

    const BlockSet &m_blocks;
    std::vector<Entry> m_entries;
    std::vector<std::uint32_t> m_entryOf; ///< by block
    std::size_t m_words = 0;
    std::vector<double> m_leastVolume; ///< of the entries up to the end of each word
    SizeTable m_sizes;
    FitFilter m_fitFilter;
    std::vector<TypeUsers> m_usersOf;
    std::vector<User> m_users;
    std::vector<Word> m_makeable;
    std::array<std::vector<Coord>, 3> m_waste;
    std::array<int, 3> m_wasteShift{};
    std::vector<std::vector<std::uint32_t>> m_tiers;
};

} // namespace loadwright::blocks
