// `max_layers`: how many pieces of one row stand one on another. A piece of another row starts the count again.
#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::guards {

class MaxLayersGuard : public Guard {
public:
    static constexpr RuleSet rules{Rule::MaxLayers};

    struct State {
        std::vector<std::int32_t> topLayer; ///< by block: the highest layer of its row that any part of its top is in
    };

    GuardNeeds prepare(const GuardedCargo &cargo)
    {
        m_pieces = cargo.tabulate([](const Package &package, const Orientation &orientation) {
            return Piece{orientation.package, package.maxLayers.value_or(anyLayers)};
        });
        return {.blocks = cargo.stacks() && std::ranges::any_of(m_pieces, &Piece::isLimited)};
    }

    [[nodiscard]] std::int32_t mostLayers(OrientationIndex orientation) const { return m_pieces[orientation].limit; }

    /// A block may not go directly under its own row, which would move that up a layer.
    bool allows(State &state, const Candidate &candidate) const
    {
        const SimpleBlock &block = candidate.block();
        const Piece &piece = m_pieces[block.orientation];
        state.topLayer.resize(candidate.index + 1);
        if (!piece.isLimited())
            return true;
        std::int32_t below = 0;
        bool isWedged = false;
        for (const std::size_t b : candidate.nearby) {
            const SimpleBlock &other = candidate.blocks[b];
            if (b >= candidate.index || m_pieces[other.orientation].row != piece.row
                || !other.box.meetsInPlan(block.box))
                continue;
            below = other.box.high[up] == block.box.low[up] ? std::max(below, state.topLayer[b]) : below;
            isWedged = isWedged || other.box.low[up] == block.box.high[up];
        }
        state.topLayer.back() = below + block.count[up];
        return !isWedged && state.topLayer.back() <= piece.limit;
    }

private:
    struct Piece {
        PackageIndex row = 0;
        std::int32_t limit = 0;

        [[nodiscard]] bool isLimited() const { return limit < anyLayers; }
    };

    std::vector<Piece> m_pieces;
};

} // namespace loadwright::guards
