// The pieces that are still to be packed, in k-d trees (Bentley 1975) over their sizes: one tree for each set of item
// types that the rules treat alike. Finding the piece that best fills a gap takes about logarithmic time in few
// dimensions.
#pragma once

#include "engine/binpacking/open_bin.h"

namespace loadwright::binpacking {

/// How far the rules narrow down where an item type may go.
enum class Restriction : std::uint8_t {
    None,
    KeptApart, ///< from some other item types
    Confined,  ///< to some types of bin
};

/// What a piece is sought for. Its score is Σ weight × min(size, wanted), over the dimensions.
struct Gap {
    std::vector<Scaled> residual; ///< no size may pass it
    std::vector<double> wanted;
    std::vector<double> weight;
    Restriction least = Restriction::None; ///< no freer item type is wanted
};

class UnpackedItems {
public:
    explicit UnpackedItems(const Instance &instance);

    [[nodiscard]] Count left(ItemTypeIndex k) const { return m_left[k]; }
    /// Of the pieces left, by dimension.
    [[nodiscard]] const std::vector<Scaled> &totals() const { return m_totals; }
    /// A negative number puts pieces back.
    void take(ItemTypeIndex k, Count pieces);
    /// An unpacked item type that the bin admits, with the best score. After a long search, the best seen so far.
    [[nodiscard]] std::optional<ItemTypeIndex> bestFor(const OpenBin &bin, const Gap &gap) const;

private:
    static constexpr std::uint32_t none = ~0U;

    struct Node {
        std::uint32_t begin = 0; ///< in m_order
        std::uint32_t end = 0;
        std::uint32_t parent = none;
        std::uint32_t second = none; ///< the first child follows its parent; `none` for a leaf
        std::uint32_t itemTypesLeft = 0;
    };
    struct Tree {
        std::uint32_t root = 0;
        bool mixed = false; ///< its item types are under different rules
    };
    struct Query;

    std::uint32_t build(std::uint32_t begin, std::uint32_t end, std::uint32_t parent);
    [[nodiscard]] double promise(std::uint32_t node, const Gap &gap) const;
    void search(std::uint32_t node, Query &query) const;

    const Instance &m_instance;
    std::vector<Count> m_left;
    std::vector<Scaled> m_totals;
    std::vector<ItemTypeIndex> m_order;
    std::vector<std::uint32_t> m_leafOf;
    std::vector<Node> m_nodes;
    std::vector<Scaled> m_smallest; ///< by node and dimension
    std::vector<Scaled> m_largest;
    std::vector<Tree> m_trees;
};

[[nodiscard]] inline Restriction restrictionOf(const Instance &instance, ItemTypeIndex k)
{
    if (instance.access(k) != 0)
        return Restriction::Confined;
    return instance.separation(k) == Separation::free ? Restriction::None : Restriction::KeptApart;
}

} // namespace loadwright::binpacking
