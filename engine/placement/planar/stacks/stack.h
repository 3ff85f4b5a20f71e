// Groups of pieces seen from the side, with what they weigh on those below and what they can bear from above.
#pragma once

#include "engine/placement/planar/flat_problem.h"

#include <deque>

namespace loadwright::planar {

/// The worst that a stack brings to any point of its base, or the least that any point of its top allows.
/// A rule that cannot bind leaves its figures at 0 in a load.
struct StackLoad {
    double pressure = 0; ///< kg/m²
    double lineLoad = 0; ///< kg per Span of length
    double weight = 0;   ///< kg in all
    double depth = 0;    ///< mm along y: a piece is fully supported only by pieces at least as deep
};

using StackId = std::uint32_t;

struct Stack {
    static constexpr StackId none = std::numeric_limits<StackId>::max();

    TileProfit profit = 0;
    StackLoad load{};
    StackLoad strength{};
    StackId first = none;  ///< its part at the origin; or, with no second part, the orientation of its one piece
    StackId second = none; ///< its other part
    Spans offset{};        ///< of the second part

    /// Errs on the safe side. A piece keeps its `max_load` if either the whole weight or the line load is within it.
    [[nodiscard]] bool carries(const Stack &top) const;
    /// Whether it has the other's profit, is no heavier and, if that matters, is no weaker.
    [[nodiscard]] bool covers(const Stack &other, bool asBase) const;
};

/// Stacks that share their parts. References to them stay valid.
class StackPool {
public:
    /// About 400 MB.
    static constexpr std::size_t mostStacks = 4'000'000;

    [[nodiscard]] const Stack &operator[](StackId id) const { return m_stacks[id]; }
    [[nodiscard]] bool isFull() const { return m_stacks.size() >= mostStacks; }
    StackId add(const Stack &stack);

    [[nodiscard]] static Stack single(const FlatProblem &flat, TileTypeIndex orientation);
    [[nodiscard]] Stack beside(StackId left, StackId right, Span offset) const;
    [[nodiscard]] Stack atop(StackId base, StackId top, Span offset) const;
    /// Has at most `maxPlacedPieces` tiles.
    [[nodiscard]] Pattern pattern(const FlatProblem &flat, StackId id) const;

private:
    std::deque<Stack> m_stacks;
};

} // namespace loadwright::planar
