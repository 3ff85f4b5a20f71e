#include "engine/knapsack/fit_index.h"

#include <algorithm>
#include <bit>

namespace loadwright::knapsack {
namespace {

constexpr Scaled nothing = std::numeric_limits<Scaled>::max();

} // namespace

FitIndex::FitIndex(std::vector<Scaled> sizes, std::size_t dimensions)
    : m_dimensions(dimensions)
    , m_sizes(std::move(sizes))
    , m_present(m_sizes.size() / dimensions, 1)
    , m_leaves(std::bit_ceil(end() / leafPlaces + 1))
    , m_least(2 * m_leaves * dimensions)
{
    for (std::size_t node = 2 * m_leaves - 1; node > 0; --node)
        refresh(node);
}

void FitIndex::lower(std::size_t node, const Scaled *size)
{
    for (std::size_t d = 0; d < m_dimensions; ++d)
        m_least[node * m_dimensions + d] = std::min(m_least[node * m_dimensions + d], size[d]);
}

void FitIndex::refresh(std::size_t node)
{
    std::fill_n(&m_least[node * m_dimensions], m_dimensions, nothing);
    if (node < m_leaves) {
        lower(node, &m_least[2 * node * m_dimensions]);
        lower(node, &m_least[(2 * node + 1) * m_dimensions]);
        return;
    }
    const std::size_t first = (node - m_leaves) * leafPlaces;
    for (std::size_t place = first; place < std::min(first + leafPlaces, end()); ++place) {
        if (contains(place))
            lower(node, &m_sizes[place * m_dimensions]);
    }
}

void FitIndex::restore(std::size_t place)
{
    m_present[place] = 1;
    for (std::size_t node = m_leaves + place / leafPlaces; node > 0; node /= 2)
        lower(node, &m_sizes[place * m_dimensions]);
}

std::size_t FitIndex::next(std::size_t from, std::span<const Scaled> residual)
{
    if (from >= end())
        return end();
    for (std::size_t node = m_leaves + from / leafPlaces;; ++node) {
        while (node < m_leaves && fits(&m_least[node * m_dimensions], residual))
            node *= 2;
        if (fits(&m_least[node * m_dimensions], residual)) {
            const std::size_t first = (node - m_leaves) * leafPlaces;
            for (std::size_t place = std::max(first, from); place < std::min(first + leafPlaces, end()); ++place) {
                if (contains(place) && fits(&m_sizes[place * m_dimensions], residual))
                    return place;
            }
            refresh(node);
        }
        while (node % 2 == 1) {
            node /= 2;
            if (node == 0)
                return end();
            refresh(node);
        }
    }
}

} // namespace loadwright::knapsack
