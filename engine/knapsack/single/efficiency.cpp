#include "engine/knapsack/single/efficiency.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace loadwright::knapsack {
namespace {

constexpr std::size_t fewPieces = 256;

bool isMoreEfficient(const Piece &a, const Piece &b)
{
    if (a.size == 0 || b.size == 0)
        return b.size != 0;
    return Int128{a.profit} * b.size > Int128{b.profit} * a.size;
}

float efficiencyOf(const Piece &piece)
{
    return piece.size == 0 ? std::numeric_limits<float>::max()
                           : static_cast<float>(static_cast<double>(piece.profit) / static_cast<double>(piece.size));
}

void sortExactly(std::span<Piece> pieces)
{
    if (!std::ranges::is_sorted(pieces, isMoreEfficient))
        std::ranges::stable_sort(pieces, isMoreEfficient);
}

} // namespace

std::vector<std::size_t> descendingOrder(std::span<const float> keys)
{
    // The bits of a float that is not negative order as the float does. The key goes above the place.
    constexpr unsigned digitBits = 11;
    constexpr std::uint64_t digits = 1U << digitBits;
    std::vector<std::uint64_t> entries(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i)
        entries[i] = std::uint64_t{~std::bit_cast<std::uint32_t>(keys[i])} << 32U | i;
    std::vector<std::uint64_t> spare(keys.size());
    for (unsigned shift = 32; shift < 64; shift += digitBits) {
        std::array<std::uint32_t, digits> starts{};
        for (const std::uint64_t entry : entries)
            ++starts[(entry >> shift) % digits];
        std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
        for (const std::uint64_t entry : entries)
            spare[starts[(entry >> shift) % digits]++] = entry;
        entries.swap(spare);
    }
    std::vector<std::size_t> order(keys.size());
    std::ranges::transform(entries, order.begin(), [](std::uint64_t entry) { return entry & 0xffffffffU; });
    return order;
}

void sortByEfficiency(std::vector<Piece> &pieces)
{
    if (pieces.size() > fewPieces) {
        std::vector<float> keys(pieces.size());
        std::ranges::transform(pieces, keys.begin(), efficiencyOf);
        const std::vector<std::size_t> order = descendingOrder(keys);
        std::vector<Piece> sorted;
        sorted.reserve(pieces.size());
        std::size_t runStart = 0;
        for (const std::size_t place : order) {
            if (keys[place] != keys[order[runStart]]) {
                if (sorted.size() - runStart > 1)
                    sortExactly(std::span(sorted).subspan(runStart));
                runStart = sorted.size();
            }
            sorted.push_back(pieces[place]);
        }
        sortExactly(std::span(sorted).subspan(runStart));
        pieces = std::move(sorted);
    }
    sortExactly(pieces); // amounts past 2^53 can round out of order
}

SplitItem splitOf(std::span<const Piece> sorted, Scaled capacity)
{
    SplitItem split{.residual = capacity};
    for (; split.place < sorted.size(); ++split.place) {
        const Piece &piece = sorted[split.place];
        const bool whole = piece.size * piece.count <= split.residual;
        const Count copies = whole ? piece.count : split.residual / piece.size;
        split.residual -= copies * piece.size;
        split.profit += Int128{copies} * piece.profit;
        split.pieces += copies;
        if (!whole) {
            split.copies = copies;
            split.bound = Int128{split.residual} * piece.profit / piece.size;
            break;
        }
    }
    split.bound += split.profit;
    return split;
}

} // namespace loadwright::knapsack
