// A way of building a load. No one way suits all cargo, so the search races several.
#pragma once

#include "engine/placement/blocks/scarcity.h"

namespace loadwright::blocks {

enum class Footing : std::uint8_t {
    Solid,    ///< a block stands wholly on the floor or on tops
    Overhang, ///< it may reach past them, as far as the support rule lets it
    Free,     ///< it goes in any corner of any free space
};

/// What makes a block attractive before its place is known.
struct BlockWeights {
    double yieldPower = 1;   ///< 0 goes by volume alone; more goes more by what pays
    double densityPower = 0; ///< above 0, dense goods go first
    bool selective = false;  ///< types that do not pay wait until nothing else fits

    auto operator<=>(const BlockWeights &) const = default;
};

struct BuildStrategy {
    Footing footing = Footing::Solid;
    Size room{};                    ///< the part of the compartment that is used, from its low corner
    std::array<bool, 3> bothEnds{}; ///< whether building starts from the high end of an axis as well
    std::array<double, 3> pull{1, 1,
                               1}; ///< the space filled next is the nearest to a starting corner, by these weights
    BlockWeights weights{};
};

/// Wall after wall from the front, as a crew would load.
[[nodiscard]] BuildStrategy frontFirst(const FillInstance &instance);
/// Layer after layer from the floor, dense goods first, up to this height.
[[nodiscard]] BuildStrategy floorFirst(const FillInstance &instance, Coord height);
/// The strategies worth trying for this cargo, the most orderly first.
[[nodiscard]] std::vector<BuildStrategy> strategiesFor(const FillInstance &instance, const Scarcity &scarcity);
/// Further strategies for cargo that the others fail to balance.
[[nodiscard]] std::vector<BuildStrategy> spreadingStrategies(const FillInstance &instance);

} // namespace loadwright::blocks
