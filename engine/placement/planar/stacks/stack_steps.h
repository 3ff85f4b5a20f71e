// The stepped bases of stack_search.h, and the stacks on them:
//
//     left top | right top
//              +--------+
//              | riser  |
//     ---------+--------+ high
//     low               |
#pragma once

#include "engine/placement/planar/stacks/slab_table.h"

namespace loadwright::planar {

class StackSteps {
public:
    /// `rooms` is being filled over the lengths of the slabs' scales and over `heights`.
    StackSteps(const SlabTable &slabs, const Scale &lengths, const Scale &heights, const StackGrid &rooms,
               StackPool &pool);

    /// Lists the steps of exactly this length. All shorter rooms must be filled.
    void startLength(PointIndex length, WorkLimit &work);
    /// Offers the stacks on them that beat the shortlist's best.
    void tryHeight(PointIndex height, Shortlist &shortlist, WorkLimit &work);

private:
    struct Step {
        const Slab *low;
        const Slab *riser;
        const Slab *high;
        TileProfit profit;
        PointIndex leftLength;
        PointIndex rightLength;
    };

    /// The best of the room's stacks that both slabs carry, or none.
    [[nodiscard]] StackId topFor(const Slab &one, const Slab &other, PointIndex length, Span room) const;
    void build(const Step &step, Span room, Shortlist &shortlist);

    const SlabTable &m_slabs;
    const Scale &m_lengths;
    const Scale &m_heights;
    const StackGrid &m_rooms;
    StackPool &m_pool;
    std::vector<Step> m_steps; ///< by rising height
};

} // namespace loadwright::planar
