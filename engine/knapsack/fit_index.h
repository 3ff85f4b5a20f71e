// Finds the next item of a list that fits a room, through a tree of least sizes: in logarithmic time for one
// dimension, and usually so for several. It keeps greedy methods from reading the whole list for every bin.
#pragma once

#include "engine/search/residual_capacity.h"

namespace loadwright::knapsack {

class FitIndex {
public:
    /// `sizes` is by place, then by dimension.
    FitIndex(std::vector<Scaled> sizes, std::size_t dimensions);

    /// One past the last place.
    [[nodiscard]] std::size_t end() const { return m_present.size(); }
    /// The first place from `from` on whose item is present and fits; or end().
    [[nodiscard]] std::size_t next(std::size_t from, std::span<const Scaled> residual);
    [[nodiscard]] bool contains(std::size_t place) const { return m_present[place] != 0; }
    void remove(std::size_t place) { m_present[place] = 0; }
    void restore(std::size_t place);

private:
    static constexpr std::size_t leafPlaces = 16;

    [[nodiscard]] bool fits(const Scaled *size, std::span<const Scaled> residual) const
    {
        return fitsIn({size, m_dimensions}, residual);
    }
    void lower(std::size_t node, const Scaled *size);
    void refresh(std::size_t node);

    std::size_t m_dimensions;
    std::vector<Scaled> m_sizes;
    std::vector<std::uint8_t> m_present;
    std::size_t m_leaves;
    /// By node from 1, then by dimension. Removals leave it too low, until a search is misled and mends it.
    std::vector<Scaled> m_least;
};

} // namespace loadwright::knapsack
