// `max_pressure`: at each point of a top, the weight per area of all that is over it.
#pragma once

#include "engine/guards/core/guard.h"

namespace loadwright::guards {

class PressureGuard : public Guard {
public:
    static constexpr RuleSet rules{Rule::Pressure};

    GuardNeeds prepare(const GuardedCargo &cargo)
    {
        const auto isLimited = [&](const Orientation &o) {
            return cargo.problem.package(o.package).maxPressure.has_value();
        };
        if (!cargo.stacks() || std::ranges::none_of(cargo.orientations, isLimited))
            return {};
        m_pieces = cargo.tabulate([](const Package &package, const Orientation &orientation) {
            return Piece{pressureUnder(package, orientation.extent), maxPressureOn(package)};
        });
        return {.blocks = true};
    }

    [[nodiscard]] std::int32_t mostLayers(OrientationIndex orientation) const
    {
        return layersWithin(m_pieces[orientation].limit, m_pieces[orientation].exerted);
    }

    /// Pressure is highest at some point where the low edges of two blocks cross.
    bool allows(State & /*state*/, const Candidate &candidate) const
    {
        const SimpleBlock &block = candidate.block();
        std::vector<const SimpleBlock *> &column = candidate.scratch;
        column.clear();
        for (const std::size_t other : candidate.nearby) {
            if (candidate.blocks[other].box.meetsInPlan(block.box))
                column.push_back(&candidate.blocks[other]);
        }
        std::ranges::sort(column, std::greater{}, [](const SimpleBlock *other) { return other->box.low[up]; });
        for (const SimpleBlock *a : column) {
            if (a != &block && a->box.low[along] <= block.box.low[along])
                continue;
            for (const SimpleBlock *b : column) {
                if ((b == &block || b->box.low[across] > block.box.low[across]) && a->box.meetsInPlan(b->box)
                    && !holdsAt(a->box.low[along], b->box.low[across], column))
                    return false;
            }
        }
        return true;
    }

private:
    /// In kg/m².
    struct Piece {
        double exerted = 0;
        double limit = 0;
    };

    [[nodiscard]] bool holdsAt(Coord x, Coord y, std::span<const SimpleBlock *const> fromTheTop) const
    {
        const Cuboid point{{x, y, 0}, {x + 1, y + 1, 0}};
        double pressure = 0;
        for (const SimpleBlock *block : fromTheTop) {
            if (!block->box.meetsInPlan(point))
                continue;
            const auto &[exerted, limit] = m_pieces[block->orientation];
            if (pressure + exerted * (block->count[up] - 1) > limit * leeway)
                return false;
            pressure += exerted * block->count[up];
        }
        return true;
    }

    std::vector<Piece> m_pieces;
};

} // namespace loadwright::guards
