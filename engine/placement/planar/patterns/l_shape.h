// Recursive partitioning into L-shaped parts (Lins, Lins and Morabito 2003; Birgin, Lobato and Morabito 2012): each
// rectangle or L is divided into two Ls, in nine ways. It finds patterns that five-block cuts miss.
//
// For n raster points a side there are n⁴ ÷ 4 parts and up to n³ divisions of each. The search asks of each part only
// whether it can beat what its parent needs, and remembers the answer, so it meets few of them. No proof is known
// that it finds every best pattern.
#pragma once

#include "engine/placement/planar/patterns/block_table.h"

#include <functional>

namespace loadwright::planar {

inline constexpr std::size_t mostPointsForLShapes = 400;

/// Whether the search can index all parts of a sheet with so many raster points.
[[nodiscard]] bool suitsLShapes(const Points &points);

/// Reports each pattern that beats the table's, which has complete scales that suit it. Returns whether it ran to its
/// end; it also stops once it holds 600 MB.
bool searchLShapes(const BlockTable &table, WorkLimit &work, const std::function<void(const Pattern &)> &onBetter);

} // namespace loadwright::planar
