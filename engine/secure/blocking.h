// Which pieces the walls hold, directly or through their neighbours.
#pragma once

#include "engine/model/securing.h"
#include "engine/rules/core/sight.h"

namespace loadwright {

enum class Voids : std::uint8_t { Open, Filled };

class Blocking {
public:
    Blocking(const Problem &problem, const Load &load, const std::vector<ItemIndex> &solid);

    /// By item.
    [[nodiscard]] std::vector<bool> heldToward(ForceDirection direction, Voids voids) const;
    /// The gap in front of a piece, if to fill it could help to hold the piece.
    [[nodiscard]] std::optional<Box> voidBefore(ItemIndex item, ForceDirection direction) const;

private:
    /// A piece and one that it would run into.
    struct Stop {
        ItemIndex piece = 0;
        ItemIndex ahead = 0;
        Length gap{};
    };
    struct Way {
        std::vector<Stop> stops{};      ///< from the wall inward
        std::vector<Length> gap{};      ///< by item, to the nearest piece or wall
        std::vector<Length> play{};     ///< by item, the sum of the voids between it and a wall that holds
        std::optional<Mass> strength{}; ///< of the wall; empty where it holds anything
    };

    [[nodiscard]] const Way &wayOf(ForceDirection direction) const
    {
        return m_ways.at(static_cast<std::size_t>(direction));
    }
    [[nodiscard]] Length distanceToWall(ItemIndex item, ForceDirection direction) const;
    [[nodiscard]] Way survey(ForceDirection direction, const std::vector<Facing> &pairs) const;
    [[nodiscard]] std::vector<Length> playToward(ForceDirection direction, const Way &way, Voids voids) const;

    const Problem &m_problem;
    const Load &m_load;
    const std::vector<ItemIndex> &m_solid;
    std::array<Way, allDirections.size()> m_ways;
};

} // namespace loadwright
