#include "engine/knapsack/single/cardinality_bound.h"

#include <algorithm>

namespace loadwright::knapsack {
namespace {

Count mostPieces(std::vector<Piece> pieces, Scaled capacity)
{
    for (Piece &piece : pieces)
        piece.profit = 1;
    sortByEfficiency(pieces);
    return splitOf(pieces, capacity).pieces;
}

/// The fewest pieces with more profit than `known`.
Count fewestPieces(std::vector<Piece> pieces, Scaled known)
{
    for (Piece &piece : pieces)
        piece.size = piece.profit;
    std::ranges::sort(pieces, std::greater{}, &Piece::size);
    return splitOf(pieces, known).pieces + 1;
}

/// Dantzig's selection when every piece pays a price.
SplitItem splitAtPrice(std::span<const Piece> pieces, Scaled capacity, Scaled price)
{
    std::vector<Piece> priced;
    priced.reserve(pieces.size());
    for (const Piece &piece : pieces) {
        if (piece.profit > price)
            priced.push_back({piece.profit - price, piece.size, piece.count});
    }
    sortByEfficiency(priced);
    SplitItem split = splitOf(priced, capacity);
    if (split.place == priced.size())
        split.residual = 0; // no fraction of a piece follows
    return split;
}

} // namespace

Scaled cardinalityBound(std::span<const Piece> sorted, Scaled capacity, Scaled known, WorkLimit &work)
{
    const SplitItem plain = splitOf(sorted, capacity);
    const Scaled richest = std::ranges::max(sorted, {}, &Piece::profit).profit;
    const std::vector<Piece> pieces(sorted.begin(), sorted.end());
    const Count most = mostPieces(pieces, capacity);
    const Count fewest = fewestPieces(pieces, known);
    work.spend(40 * sorted.size());
    if (fewest > most)
        return known;

    Int128 bound = plain.bound;
    const bool capped = most == plain.pieces;
    const Count limit = capped ? most : fewest;
    Scaled low = capped ? 0 : -richest;
    Scaled high = capped ? richest : 0;
    while ((capped || fewest > plain.pieces) && low <= high && bound > known && work.spend(12 * sorted.size())) {
        const Scaled price = low + (high - low) / 2;
        const SplitItem split = splitAtPrice(sorted, capacity, price);
        bound = std::min(bound, split.bound + Int128{price} * limit);
        if (split.pieces + (split.residual > 0 ? 1 : 0) > limit)
            low = price + 1;
        else
            high = price - 1;
    }
    return static_cast<Scaled>(std::max<Int128>(bound, known));
}

} // namespace loadwright::knapsack
