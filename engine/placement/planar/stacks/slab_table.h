// Slabs: rectangles that pieces fill with no gap, so that their tops are flat and give full support. They are built
// from single pieces by joining slabs of equal height side by side, and slabs of equal length one on another.
#pragma once

#include "engine/placement/planar/scale.h"
#include "engine/placement/planar/stacks/stack_grid.h"
#include "engine/search/work_limit.h"

#include <functional>

namespace loadwright::planar {

struct Slab {
    Spans size{};
    TileProfit profit = 0;
    StackId id = 0;
};

class SlabTable {
public:
    /// The scales hold all discretisation points of the orientations. Each size of slab keeps up to `places` stacks.
    SlabTable(const Scales &scales, StackPool &pool, std::size_t places);

    /// Slabs higher than `mostHeight` are single rows. `needed` gives the least useful profit for a size.
    /// Returns whether it ran to its end. Nothing may be read unless it did.
    bool build(const FlatProblem &flat, std::span<const TileTypeIndex> orientations, Span mostHeight,
               const std::function<TileProfit(const Spans &)> &needed, WorkLimit &work);

    /// The slabs of this length that are no two slabs one on another, by rising height.
    [[nodiscard]] const std::vector<SizedStack> &layers(PointIndex length) const { return m_layers[length]; }
    /// The slabs of exactly this size in one direction, by rising size in the other.
    [[nodiscard]] std::span<const Slab> withSize(Direction direction, Span size) const;

private:
    /// Returns the steps that it took.
    std::size_t join(Direction direction, const std::vector<SizedStack> &parts, PointIndex length, PointIndex height);
    void close(PointIndex length, PointIndex height);

    const Scales &m_scales;
    StackPool &m_pool;
    bool m_orderMatters = false; ///< of two slabs one on another
    Shortlist m_shortlist;
    StackGrid m_grid;
    std::vector<std::vector<SizedStack>> m_layers;  ///< by length
    std::vector<std::vector<SizedStack>> m_columns; ///< by height: those that are no two slabs side by side
    std::array<std::vector<std::vector<Slab>>, 2> m_bySize;
};

} // namespace loadwright::planar
