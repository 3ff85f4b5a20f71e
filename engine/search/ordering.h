#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace loadwright {

/// The numbers from `first` on, so many of them.
[[nodiscard]] inline std::vector<std::size_t> indices(std::size_t count, std::size_t first = 0)
{
    std::vector<std::size_t> all(count);
    std::iota(all.begin(), all.end(), first);
    return all;
}

/// The indices below `count`, sorted by their keys. Ties keep their order.
template <class Compare, class Key>
[[nodiscard]] std::vector<std::size_t> sortedIndices(std::size_t count, Compare compare, Key keyOf)
{
    std::vector<std::size_t> order = indices(count);
    std::ranges::stable_sort(order, compare, keyOf);
    return order;
}

} // namespace loadwright
